// Joins the parser's rules with their roles, and holds each rule to the contract of its role.
import type { Meanings } from '../../../src/yini/meanings';
import { ROLES, type FormFault, type Role } from '../../../src/yini/roles';
import { GrammarError } from '../../tables/recognizer';
import { CONTRACTS } from './contracts';
import { formFaultsOf } from './forms';
import { isText, type Join } from './join';
import { misfitOf, type Misfit, type Reading } from './patterns';

const LINE_BREAKS = ['NEWLINE', 'MULTILINE_COMMENT'];
const MANUAL = 'docs/changing-the-grammar.md';

export function joinRoles(join: Join): Pick<Meanings, 'rules' | 'starts' | 'ignoredLines'> {
  const { tokens, parser } = join.sources.tables;
  requireRoles(join);
  requireBoundedDepth(join);
  const reading = readingOf(join);
  parser.rules.forEach(({ name }, index) => {
    const role = join.roleOf(name);
    if (role === 'through' || !join.usedRules.has(name)) return;
    const misfit = misfitOf(parser, index, CONTRACTS[role].pattern, reading);
    if (misfit) throw breach(join, name, role, misfit);
  });

  const faults = formFaultsOf(join);
  const meaningOf = (rule: string): { role: Role; reports?: FormFault[] } => ({
    role: join.roleOf(rule),
    reports: faults.get(rule),
  });
  const startsOf = (role: Role): number[] => {
    const rules = parser.rules.filter(({ name }) => join.rulesWith(role).includes(name));
    const types = rules.flatMap(({ start }) => parser.states[start].moves.flatMap(({ on }) => on));
    return [...new Set(types)];
  };
  const starts = {} as Record<Role, number[]>;
  for (const role of ROLES) if (role !== 'through') starts[role] = startsOf(role);
  return {
    rules: Object.fromEntries(parser.rules.map(({ name }) => [name, meaningOf(name)])),
    starts,
    ignoredLines: join
      .tokensWith('layout')
      .filter((token) => !LINE_BREAKS.includes(token) && !isMark(join, token))
      .map((token) => tokens.indexOf(token)),
  };
}

function requireRoles(join: Join): void {
  const { file, sources } = join;
  const names = sources.tables.parser.rules.map(({ name }) => name);
  const gone = Object.keys(file.rules).find((rule) => !names.includes(rule));
  // An edition may build on one whose parser it does not import.
  if (gone !== undefined && sources.fileName.endsWith('/meanings.json')) {
    throw new GrammarError(
      `${sources.fileName} gives the rule ${gone} a role under "rules", but the grammar has no such ` +
        `rule. Remove ${gone} there, or bring the rule back.`,
    );
  }
  const lacking = names.find((rule) => !Object.hasOwn(file.rules, rule));
  if (lacking !== undefined) {
    throw new GrammarError(
      `The rule ${lacking} has no role.\nAdd this line under "rules" in ${sources.fileName}, and fill ` +
        `in the question marks:\n\n    "${lacking}": "??",\n\n` +
        'A token that stands for its own text, such as a date, is a "string", and one with a fixed value ' +
        'is a "word". A rule that only groups others is "through", and a deprecated form is ' +
        `{ "reports": "name-of-a-code" }. ${MANUAL} lists all roles.`,
    );
  }
  const other = names.find((rule) => (join.roleOf(rule) === 'document') !== (rule === 'document'));
  if (other !== undefined)
    join.cannotRead(other, 'the rule document, and no other, has the role "document".');
}

/** Readers limit the depth of lists and objects, so nothing else may nest. */
function requireBoundedDepth(join: Join): void {
  const nests = (rule: string): boolean => ['list', 'object'].includes(join.roleOf(rule));
  for (const rule of join.usedRules) {
    const inner = join.callsOf(rule).filter((called) => !nests(called));
    if (!join.reachedFrom(inner, (called) => !nests(called)).has(rule)) continue;
    join.cannotRead(
      rule,
      'it calls itself, but only lists and objects may nest. Write a repetition as a loop.',
    );
  }
}

function readingOf(join: Join): Reading {
  const { tokens, parser } = join.sources.tables;
  const known = new Map<string, string[]>([['EOF', []]]);
  const kindsOf = (token: string): string[] => {
    if (hasMeaning(join, token)) return ['token'];
    if (LINE_BREAKS.includes(token)) return ['token', 'layout'];
    return isMark(join, token) ? ['token', 'remark', 'mark'] : ['token', 'remark'];
  };
  return {
    token(type) {
      const name = tokens[type];
      if (!known.has(name)) known.set(name, kindsOf(name));
      return { name, kinds: [name, ...(known.get(name) ?? [])] };
    },
    call(index) {
      const { name } = parser.rules[index];
      return join.roleOf(name) === 'through' ? undefined : { name, kinds: [join.roleOf(name)] };
    },
  };
}

function hasMeaning(join: Join, token: string): boolean {
  const { words, quoted, text } = join.file;
  if (token in words || token in quoted || text.includes(token)) return true;
  return (['number', 'keyedLiteral', 'header'] as const).some((role) =>
    join.tokensWith(role).includes(token),
  );
}

function isMark(join: Join, token: string): boolean {
  const shapes = join.lexer.shapesOf(token);
  return shapes.every(({ parts, isRepeated }) => !isRepeated && !parts.some(isText));
}

function breach(
  join: Join,
  rule: string,
  role: keyof typeof CONTRACTS,
  { way, culprit }: Misfit,
): GrammarError {
  const { rules } = join.sources.tables.parser;
  const inner = [...new Set(way.map((element) => rules[element.rule].name))];
  const through = inner.filter((name) => name !== rule);
  const isLooseToken = culprit?.kinds.includes('token') && !culprit.kinds.includes('layout');
  return new GrammarError(
    `The rule ${rule}${through.length > 0 ? `, through ${through.join(' and ')},` : ''} allows ` +
      `${way.map(({ name }) => name).join(' ') || 'nothing'}, which has no meaning. ` +
      `Its role is "${role}", so it holds ${CONTRACTS[role].holds}.\n` +
      (isLooseToken
        ? `If ${culprit?.name} is a value, move it to a rule with the role "string", "number" or "word". `
        : '') +
      `A form that means something new needs a new role, which is code: see "A new role" in ${MANUAL}.`,
  );
}

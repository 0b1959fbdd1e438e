// The rules of which the meanings say: this form is that fault.
import type { FormFault } from '../../../src/yini/roles';
import { GrammarError } from '../../tables/recognizer';
import type { Join } from './join';

type Neighbours = Pick<FormFault, 'after' | 'before'> & { readonly owner: string };

/** A placeholder in lower case is a detail, which only code can give. */
const DETAIL = /\{(?!text\})[a-z]\w*\}/;

/** By the rule at whose end a reader reports them. */
export function formFaultsOf(join: Join): Map<string, FormFault[]> {
  const faults = new Map<string, FormFault[]>();
  for (const { name } of join.sources.tables.parser.rules) {
    const entry = join.file.rules[name];
    if (typeof entry === 'string') continue;
    const { owner, ...beside } =
      entry.role === 'neighbours' ? neighboursIn(join, name) : { owner: name };
    if (!join.usedRules.has(owner)) continue;
    const fault = { ...faultNamed(join, name, entry.reports), ...beside };
    faults.set(owner, [...(faults.get(owner) ?? []), fault]);
  }
  return faults;
}

function faultNamed({ sources }: Join, rule: string, reports: string): FormFault {
  const [code, variant] = reports.split('/') as [string, string?];
  const entry = Object.hasOwn(sources.codes, code) ? sources.codes[code] : undefined;
  if (entry === undefined || (variant !== undefined && !entry.variants?.[variant])) {
    throw new GrammarError(
      `The rule ${rule} reports ${reports}, which grammar/codes.json does not have.\n` +
        'Correct the name, or add an entry like this one under "YINI" there:\n\n' +
        `    "${code}": { "code": "YINI-??", "section": "??", "severity": { "lenient": "warning", ` +
        '"strict": "error" }, "message": "{text} is deprecated", "help": "??", "rule": "??" },\n',
    );
  }
  const { message, help } = { ...entry, ...entry.variants?.[variant ?? ''] };
  const [detail] = DETAIL.exec(message + help) ?? [];
  if (detail === undefined) return { code, variant };
  throw new GrammarError(
    `The rule ${rule} reports ${reports}, whose wording needs ${detail}. A form can only fill in ` +
      '{text} and spellings such as {COMMA}. Give the code a variant that needs no more, and ' +
      `report "${code}/thatVariant".`,
  );
}

/** A rule that nothing calls, and that names a rule of one token and the tokens on one side of it. */
function neighboursIn(join: Join, rule: string): Neighbours {
  const { parser } = join.sources;
  const ways = parser.shapesOf(rule, { isNamed: () => true }).map(({ parts }) => parts);
  const side = ways[0]?.findIndex(({ symbols }) => symbols) ?? -1;
  const owner = ways[0]?.[1 - side]?.rule;
  const isPair = ways.every(
    (parts) =>
      parts.length === 2 &&
      parts[side]?.symbols &&
      !parts[1 - side].symbols &&
      parts[1 - side].rule === owner,
  );
  if (owner === undefined || !isPair || join.usedRules.has(rule) || !isOneToken(join, owner)) {
    join.cannotRead(
      rule,
      'with the role "neighbours", no rule may call it, and it names one rule of a single token, ' +
        'and a choice of tokens before or after that.',
    );
  }
  const types = ways.flatMap((parts) => parts[side].symbols?.toArray() ?? []);
  return side === 0 ? { owner, after: types } : { owner, before: types };
}

function isOneToken(join: Join, rule: string): boolean {
  const inner = [...join.reachedFrom([rule])];
  return inner.every((each) =>
    join.sources.parser
      .shapesOf(each, { isNamed: () => true })
      .every(({ parts }) => parts.length === 1),
  );
}

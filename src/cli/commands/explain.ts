import { standingOf } from '../../core/diagnostics/catalogue';
import { printable } from '../../core/text/printable';
import { ALL_CODES, type ExplainedCode } from '../../core/diagnostics/all-codes';
import { editionNamed } from '../../yini/edition';
import { EDITIONS, type EditionName } from '../../yini/options';
import type { Command } from '../arguments/command';
import { EXIT, UsageError } from '../command-error';
import { columns, indented, quoted, suggestion, wrapped } from '../wording';

export const command: Command = {
  summary: 'Explain the code of a diagnostic, or list them all',
  details: 'Takes a code (YINI-4.3a, or 4.3a) or a name (unquoted-string), in any letter case.',
  examples: {
    'yini explain 4.3a': 'Explain a code',
    'yini explain duplicate-key': 'Explain one by its name',
    'yini explain': 'List every code',
  },
  operands: ['[code]'],
  run({ operands, flags: { spec }, terminal }) {
    const inEdition = (code: ExplainedCode): ExplainedCode => asIn(code, spec);
    terminal.print(
      operands.length === 0
        ? listAll(ALL_CODES.map(inEdition))
        : explainAll(codesNamed(operands[0]), spec),
    );
    return EXIT.success;
  },
};

/** A code with the section and the severity that it has in an edition. */
function asIn(code: ExplainedCode, spec: EditionName | undefined): ExplainedCode {
  const { lineage } = editionNamed(spec);
  return {
    ...code,
    section: standingOf(code, 'section', lineage),
    severity: standingOf(code, 'severity', lineage),
  };
}

function listAll(codes: readonly ExplainedCode[]): string[] {
  return columns([
    ['Code', 'Name', 'Lenient', 'Strict'],
    ...codes.map(({ code, name, severity }) => [code, name, severity.lenient, severity.strict]),
  ]);
}

/** A name such as `duplicate-key` may stand in several families. */
function codesNamed(word: string): ExplainedCode[] {
  const matches = (spelling: string): boolean => spelling.toLowerCase() === word.toLowerCase();
  const found = ALL_CODES.filter((code) => spellingsOf(code).some(matches));
  if (found.length > 0) return found;
  const advice = suggestion(word, ALL_CODES.flatMap(spellingsOf), 'yini explain lists them all');
  throw new UsageError(`Unknown code ${quoted(word)}; ${advice}`);
}

function spellingsOf({ code, name }: ExplainedCode): string[] {
  return [name, code.replace(/^YINI-/, ''), code];
}

function explainAll([first, ...others]: ExplainedCode[], spec?: EditionName): string[] {
  const also = wrapped(`The same name has: ${others.map(({ code }) => code).join(', ')}`);
  return others.length === 0 ? explain(first, spec) : [...explain(first, spec), '', also];
}

function explain(entry: ExplainedCode, spec?: EditionName): string[] {
  const { code, name, section, severity, upstream, rule, wrong, right } = asIn(entry, spec);
  return [
    `${code} ${name}`,
    '',
    wrapped(rule),
    '',
    ...columns([
      ['Lenient mode:', severity.lenient],
      ['Strict mode:', severity.strict],
      ...(section ? [['Specification:', `section ${section}`]] : []),
      ...(upstream ? [['In the original:', upstream]] : []),
    ]),
    ...(code.startsWith('YINI-') ? ['', ...byEdition(entry)] : []),
    ...example('Wrong:', wrong),
    ...example('Right:', right),
  ];
}

function byEdition(code: ExplainedCode): string[] {
  const rows = [undefined, ...EDITIONS].map((spec) => {
    const { section = '', severity } = asIn(code, spec);
    return [editionNamed(spec).meanings.name, section, severity.lenient, severity.strict];
  });
  return columns([['Edition', 'Section', 'Lenient', 'Strict'], ...rows]);
}

function example(title: string, text?: string): string[] {
  return text === undefined ? [] : ['', title, ...indented(text.split('\n').map(printable))];
}

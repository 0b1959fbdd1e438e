import type { Code } from '../../core/diagnostics/catalogue';
import { printable } from '../../core/text/printable';
import { ALL_CODES } from '../../core/diagnostics/all-codes';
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
  run({ operands, terminal }) {
    terminal.print(operands.length === 0 ? listAll() : explainAll(codesNamed(operands[0])));
    return EXIT.success;
  },
};

function listAll(): string[] {
  return columns([
    ['Code', 'Name', 'Lenient', 'Strict'],
    ...ALL_CODES.map(({ code, name, severity }) => [code, name, severity.lenient, severity.strict]),
  ]);
}

/** A name such as `duplicate-key` may stand in several families. */
function codesNamed(word: string): Code[] {
  const matches = (spelling: string): boolean => spelling.toLowerCase() === word.toLowerCase();
  const found = ALL_CODES.filter((code) => spellingsOf(code).some(matches));
  if (found.length > 0) return found;
  const advice = suggestion(word, ALL_CODES.flatMap(spellingsOf), 'yini explain lists them all');
  throw new UsageError(`Unknown code ${quoted(word)}; ${advice}`);
}

function spellingsOf({ code, name }: Code): string[] {
  return [name, code.replace(/^YINI-/, ''), code];
}

function explainAll([first, ...others]: Code[]): string[] {
  const also = wrapped(`The same name has: ${others.map(({ code }) => code).join(', ')}`);
  return others.length === 0 ? explain(first) : [...explain(first), '', also];
}

function explain({ code, name, section, severity, upstream, rule, wrong, right }: Code): string[] {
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
    ...example('Wrong:', wrong),
    ...example('Right:', right),
  ];
}

function example(title: string, text?: string): string[] {
  return text === undefined ? [] : ['', title, ...indented(text.split('\n').map(printable))];
}

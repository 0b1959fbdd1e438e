import type { Code } from '../../core/catalogue';
import { printable } from '../../core/printable';
import { ALL_CODES } from '../all-codes';
import type { Command } from '../command';
import { EXIT, WrongCall } from '../failure';
import { columns, indented, quoted, suggestion, wrapped } from '../wording';

export const command: Command = {
  summary: 'Explain the code of a diagnostic, or list them all',
  details: 'Takes a code (YINI-4.3a, or 4.3a) or a name (unquoted-string), in any letter case.',
  operands: ['[code]'],
  run({ operands, terminal }) {
    terminal.print(operands.length === 0 ? listAll() : explain(codeNamed(operands[0])));
    return EXIT.success;
  },
};

function listAll(): string[] {
  return columns([
    ['Code', 'Name', 'Lenient', 'Strict'],
    ...ALL_CODES.map(({ code, name, severity }) => [code, name, severity.lenient, severity.strict]),
  ]);
}

function codeNamed(word: string): Code {
  const matches = (spelling: string): boolean => spelling.toLowerCase() === word.toLowerCase();
  const found = ALL_CODES.find((code) => spellingsOf(code).some(matches));
  if (found) return found;
  const advice = suggestion(word, ALL_CODES.flatMap(spellingsOf), 'yini explain lists them all');
  throw new WrongCall(`Unknown code ${quoted(word)}; ${advice}`);
}

function spellingsOf({ code, name }: Code): string[] {
  return [name, code.replace(/^YINI-/, ''), code];
}

function explain({ code, name, section, severity, rule, wrong, right }: Code): string[] {
  return [
    `${code} ${name}`,
    '',
    wrapped(rule),
    '',
    ...columns([
      ['Lenient mode:', severity.lenient],
      ['Strict mode:', severity.strict],
      ...(section ? [['Specification:', `section ${section}`]] : []),
    ]),
    ...example('Wrong:', wrong),
    ...example('Right:', right),
  ];
}

function example(title: string, text?: string): string[] {
  return text === undefined ? [] : ['', title, ...indented(text.split('\n').map(printable))];
}

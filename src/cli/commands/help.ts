import type { Command } from '../arguments/command';
import { aliasesOf, COMMAND_NAMES, commandNamed, usageOf } from '../arguments/command-table';
import { EXIT } from '../command-error';
import { GLOBAL_FLAGS, type Flag, type Flags } from '../arguments/flags';
import { columns, indented, wrapped } from '../wording';

export const command: Command = {
  summary: 'Show the help for one command, or for all',
  operands: ['[command]'],
  run({ operands, terminal }) {
    terminal.print(operands.length === 0 ? helpForAll() : helpFor(operands[0]));
    return EXIT.success;
  },
};

function helpForAll(): string[] {
  const summaries = COMMAND_NAMES.map((name) => {
    const { operands = [], summary } = commandNamed(name);
    return [[[name, ...aliasesOf(name)].join('|'), ...operands].join(' '), summary];
  });
  return [
    'Usage: yini <command> [flags]',
    ...table('Commands:', summaries),
    ...COMMAND_NAMES.flatMap((name) => flagTable(`Flags of ${name}:`, commandNamed(name).flags)),
    ...flagTable('Global flags:', GLOBAL_FLAGS),
    '',
    'The exit code is 0 for success, 1 for a fault in a file and 2 for a wrong call.',
  ];
}

function helpFor(name: string): string[] {
  const { summary, details, flags } = commandNamed(name);
  return [
    `Usage: ${usageOf(name)} [flags]`,
    ...aliasesOf(name).map((alias) => `       ${usageOf(alias)} [flags]`),
    '',
    `${summary}.`,
    ...(details ? [wrapped(details)] : []),
    ...flagTable('Flags:', flags),
    ...flagTable('Global flags:', GLOBAL_FLAGS),
  ];
}

function flagTable(title: string, flags: Flags = {}): string[] {
  const rows = Object.entries(flags).map(([name, flag]) => [spell(name, flag), flag.description]);
  return table(title, rows);
}

/** `-o, --output <file>` */
function spell(name: string, { short, aliases = [], takes }: Flag): string {
  const longNames = [name, ...aliases].map((long) => `--${long}`).join(', ');
  return `${short ? `-${short}, ` : '    '}${longNames}${takes ? ` <${takes.name}>` : ''}`;
}

function table(title: string, rows: readonly string[][]): string[] {
  return rows.length === 0 ? [] : ['', title, ...indented(columns(rows))];
}

import type { Command, CommandTable } from '../arguments/command';
import { EXIT } from '../command-error';
import { GLOBAL_FLAGS, spellingsOf, type Flag, type Flags } from '../arguments/flags';
import { SCREEN_WIDTH, wrapped } from '../wording';

/** What a table has on its left, and the words that explain it. */
type Row = readonly [term: string, meaning: string];

export const command: Command = {
  summary: 'List the commands, or show the help for one',
  details: 'The flags below are the global ones: they stand before or after any command.',
  examples: {
    'yini help': 'List the commands',
    'yini help set': 'Show the examples and flags of one',
  },
  operands: ['[command]'],
  run({ operands: [name], terminal, commands }) {
    terminal.print(name === undefined ? overview(commands) : helpFor(name, commands));
    return EXIT.success;
  },
};

function overview({ GROUPS, commandNamed, aliasesOf }: CommandTable): string[] {
  const rowOf = (name: string): Row => [
    [name, ...aliasesOf(name)].join(', '),
    commandNamed(name).summary,
  ];
  const width = widthOf(GROUPS.flatMap(([, names]) => names.map(rowOf)));
  return [
    'Usage: yini <command> [flags]',
    '',
    ...GROUPS.flatMap(([title, names]) => [`${title}:`, ...table(names.map(rowOf), width)]),
    '',
    ...globalFlags(),
    'yini <command> --help shows the examples and flags of a command.',
    'The exit code is 0 for success, 1 for a fault in a file and 2 for a wrong call.',
  ];
}

function helpFor(name: string, { commandNamed, aliasesOf, usageOf }: CommandTable): string[] {
  const described = commandNamed(name);
  const { summary, examples, details, flags = {} } = described;
  const isHelp = described === command;
  return [
    `Usage: ${usageOf(name)} [flags]`,
    ...aliasesOf(name).map((alias) => `       ${usageOf(alias)} [flags]`),
    `${summary}.`,
    ...section('Examples:', Object.entries(examples)),
    ...(details ? ['', wrapped(details)] : []),
    ...section('Flags:', flagRows(isHelp ? GLOBAL_FLAGS : flags)),
    ...(isHelp ? [] : ['', ...globalFlags()]),
  ];
}

function globalFlags(): string[] {
  const names = Object.entries<Flag>(GLOBAL_FLAGS).map(
    ([name, { short }]) => `${short ? `-${short}/` : ''}--${name}`,
  );
  return ['Global flags (yini help help explains them):', hanging('  ', names.join(', '))];
}

function flagRows(flags: Flags): Row[] {
  return Object.entries(flags).map(([name, flag]) => [spell(name, flag), flag.description]);
}

/** `-o, --output <file>` */
function spell(name: string, flag: Flag): string {
  const { short, takes } = flag;
  return `${short ? '' : '    '}${spellingsOf(name, flag).join(', ')}${takes ? ` <${takes.name}>` : ''}`;
}

function section(title: string, rows: readonly Row[]): string[] {
  return rows.length === 0 ? [] : ['', title, ...table(rows, widthOf(rows))];
}

/** A term that would leave too little room for the meanings gets a line of its own. */
function widthOf(rows: readonly Row[]): number {
  const lengths = rows.map(([term]) => term.length);
  return Math.max(0, ...lengths.filter((length) => length < SCREEN_WIDTH * 0.6));
}

function table(rows: readonly Row[], width: number): string[] {
  return rows.flatMap(([term, meaning]) =>
    term.length > width
      ? [`  ${term}`, hanging(' '.repeat(width + 4), meaning)]
      : [hanging(`  ${term.padEnd(width)}  `, meaning)],
  );
}

/** Wraps prose to the right of a lead. */
function hanging(lead: string, prose: string): string {
  const margin = ' '.repeat(lead.length);
  return lead + wrapped(prose, SCREEN_WIDTH - lead.length).replaceAll('\n', `\n${margin}`);
}

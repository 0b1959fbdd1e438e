import { changesBetween, type Change } from '../../core/editing/diff';
import { printable } from '../../core/text/printable';
import type { Value } from '../../core/data/value';
import { formatOfFile } from '../../formats/registry';
import type { Call, Command } from '../arguments/command';
import { EXIT, commandErrorOf, UsageError, type ExitCode } from '../command-error';
import { choice, type Flags } from '../arguments/flags';
import { STANDARD_STREAM } from '../files/bytes';
import { openSoundFile, type OpenFile } from '../files/open-file';
import { jsonOf } from '../arguments/literals';

const FLAGS = {
  format: { takes: choice(['text', 'json']), description: 'The kind of report (default: text)' },
} satisfies Flags;

export const command: Command<typeof FLAGS> = {
  summary: 'Show how the data of two files differs, by path',
  details:
    'Layout, comments, the order of keys and spelling do not count, and the files may be of different formats. ' +
    'Exit 0 means the same, 1 different, and 2 trouble.',
  examples: {
    'yini diff old.yini app.yini': 'List the values that differ',
    'yini diff app.json app.yini --format json': 'Compare two formats, and report as JSON',
  },
  operands: ['<before>', '<after>'],
  flags: FLAGS,
  run,
};

function run(call: Call<typeof FLAGS>): ExitCode {
  const { operands, flags, terminal } = call;
  if (operands.every((path) => path === STANDARD_STREAM))
    throw new UsageError('Only one of the two files can be standard input');
  const [before, after] = asTrouble(() => operands.map((path) => openSide(path, call)));
  const changes = asTrouble(() => changesBetween(before, after));
  if (flags.format === 'json') {
    const report = {
      before: before.name,
      after: after.name,
      changes: changes.map((change) => ({ ...change })),
    };
    terminal.print(jsonOf(report as Value, 2));
  } else {
    terminal.print(changes.map((change) => printable(lineOf(change, before.name, after.name))));
  }
  return changes.length > 0 ? EXIT.fault : EXIT.success;
}

function openSide(path: string, call: Call): OpenFile {
  const others = call.operands.flatMap((other) => formatOfFile(other) ?? []);
  const file = openSoundFile(path, call, { others });
  call.terminal.show(file.diagnostics, file.source, file.name);
  return file;
}

/** Any error is trouble, since exit 1 would say that the files differ. */
function asTrouble<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new UsageError(commandErrorOf(error).message);
  }
}

function lineOf(
  { kind, path, before, beforeLine, after, afterLine }: Change,
  beforeName: string,
  afterName: string,
): string {
  const sign = { added: '+', removed: '-', changed: '~' }[kind];
  const values = [before, after].flatMap((value) => (value === undefined ? [] : jsonOf(value, 0)));
  const places = [
    beforeLine && `${beforeName}:${beforeLine}`,
    afterLine && `${afterName}:${afterLine}`,
  ].filter(Boolean);
  return `${sign} ${path || '(the root)'}: ${values.join(' -> ')}  (${places.join(', ')})`;
}

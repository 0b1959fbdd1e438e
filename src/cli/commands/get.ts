import { TYPES } from '../../core/editing/lookup';
import type { Value } from '../../core/data/value';
import type { Call, Command } from '../arguments/command';
import { EXIT, UsageError, type ExitCode } from '../command-error';
import { refuseTogether, text, type Flags } from '../arguments/flags';
import { documentOf, openSoundFile } from '../files/open-file';
import { showingYiniError } from '../reports/yini-errors';
import { jsonOf, literalIn } from '../arguments/literals';

const FLAGS = {
  json: { description: 'JSON on one line, even for a string' },
  default: { takes: text('value'), description: 'What to print if the path is missing' },
  as: { takes: text('type'), description: `Fail unless the value is a ${TYPES.join(', ')}` },
  where: { description: 'Print its place, line:column-line:column, instead' },
} satisfies Flags;

export const command: Command<typeof FLAGS> = {
  summary: 'Print one value: a string bare, anything else as JSON',
  details:
    'A path is App.Database.port, targets[0].url, or `DB Config`.host. The empty path is the root.',
  examples: {
    'yini get app.yini Server.port': 'Print one value',
    'yini get app.yini Server --json': 'Print a section as JSON',
    'yini get app.yini Server.retries --default 3': 'Print 3 if there is no such key',
  },
  operands: ['<file>', '<path>'],
  flags: FLAGS,
  run,
};

function run(call: Call<typeof FLAGS>): ExitCode {
  const { operands, flags, terminal } = call;
  refuseTogether(flags, ['where', 'default']);
  refuseTogether(flags, ['where', 'json']);
  const file = openSoundFile(operands[0], call, { wantsPlaces: flags.where });
  const path = operands[1];
  const document = documentOf(file);
  terminal.show(file.diagnostics, file.source, file.name);

  const answer = (): string => {
    const show = (value: Value): string =>
      typeof value === 'string' && !flags.json ? value : jsonOf(value, flags.json ? 0 : 4);
    const value = typed(() => document.get(path, { as: flags.as, default: defaultOf(flags) }));
    if (!flags.where) return show(value);
    const { start, end } = document.rangeOf(path);
    return `${start.line}:${start.column}-${end.line}:${end.column}`;
  };
  terminal.print(showingYiniError(file, terminal, answer));
  return EXIT.success;
}

function defaultOf({ default: given, json }: Call<typeof FLAGS>['flags']): Value | undefined {
  const literal = json && given !== undefined ? literalIn(given) : undefined;
  return literal === undefined ? given : literal;
}

function typed(get: () => Value): Value {
  try {
    return get();
  } catch (error) {
    throw error instanceof TypeError ? new UsageError(`--as: ${error.message}`) : error;
  }
}

import type { Document } from '../../core/editing/document';
import { YiniError } from '../../core/diagnostics/yini-error';
import type { Command } from '../arguments/command';
import { UsageError } from '../command-error';
import { refuseTogether, type Flags } from '../arguments/flags';
import { DRY_RUN_FLAG, editInPlace } from '../files/rewrite';
import { literalIn } from '../arguments/literals';
import { quoted } from '../wording';

const FLAGS = {
  string: { description: 'Take the value as a string, whatever it looks like' },
  literal: { description: 'Take the value as a YINI literal, even in place of a string' },
  ...DRY_RUN_FLAG,
} satisfies Flags;

export const command: Command<typeof FLAGS> = {
  summary: 'Change or add one value, keeping comments and layout',
  details:
    'A string stays a string. Otherwise the value is a YINI literal if it reads as one, else a string. ' +
    "Missing parents are made, and a list's length as its index appends. Put -- before a value that looks like a flag.",
  examples: {
    'yini set app.yini Server.port 9090': 'Change a value, or add it',
    'yini set app.yini Server.pin 1234 --string': 'Keep digits as text',
    'yini set app.yini Server.port 9090 --dry-run': 'Only print the result',
  },
  operands: ['<file>', '<path>', '<value>'],
  flags: FLAGS,
  run(call) {
    const { operands, flags } = call;
    const [, path, text] = operands;
    refuseTogether(flags, ['string', 'literal']);
    const literal = literalIn(flags.literal ? text.trim() : text);
    if (flags.literal && literal === undefined) {
      throw new UsageError(
        `--literal: ${quoted(text)} is not a YINI literal, such as 80, true, "text" or [1, 2]`,
      );
    }
    const holdsString = (document: Document): boolean =>
      typeof document.get(path, { default: null }) === 'string';
    const set = (document: Document): unknown => {
      if (flags.literal) return document.set(path, literal);
      if (flags.string || literal === undefined || holdsString(document))
        return document.set(path, text);
      document.set(path, literal);
      // A format that has only text must get 1.10 as it was typed, not as the number 1.1.
      return typeof literal !== 'string' && holdsString(document) && document.set(path, text);
    };
    const isGuessed = literal !== undefined && !flags.literal && !flags.string;
    return editInPlace(call, (document) => {
      try {
        set(document);
      } catch (error) {
        throw isGuessed && error instanceof YiniError && 'what' in (error.fault.details ?? {})
          ? error.adding(`--string or --literal says how to take ${quoted(text)}`)
          : error;
      }
    });
  },
};

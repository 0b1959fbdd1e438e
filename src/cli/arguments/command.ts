import type { ExitCode } from '../command-error';
import type { Flags, FlagValues, GlobalFlags } from './flags';
import type { Terminal } from '../terminal';

/** What a command is run with. Its operands and flags have been checked against its declaration. */
export interface Call<Own extends Flags = Record<never, never>> {
  readonly operands: readonly string[];
  readonly flags: GlobalFlags & FlagValues<Own>;
  /** The flags as they were typed, such as `-s`. */
  readonly spellings: ReadonlySet<string>;
  readonly terminal: Terminal;
}

/** Most commands are done when they return. One that waits for other processes gives a promise. */
export type Outcome = ExitCode | Promise<ExitCode>;

/** A command declares itself once, for the argument parser and for the help. */
export interface Command<Own extends Flags = Flags> {
  /** One line, for the list of commands. */
  readonly summary: string;
  /** What the command's own help adds. */
  readonly details?: string;
  /** `<name>` is required, `[name]` optional, and a last `<name...>` takes all that are left. */
  readonly operands?: readonly string[];
  readonly flags?: Own;
  run(call: Call<Own>): Outcome;
}

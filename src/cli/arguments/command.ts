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
  /** Handed in, since the table imports the commands, and so none of them may import it. */
  readonly commands: CommandTable;
}

export interface CommandTable {
  /** The names of the commands, under what people come to do. */
  readonly GROUPS: readonly (readonly [title: string, names: readonly string[]])[];
  /** Throws a `UsageError` for an unknown name. */
  commandNamed(name: string): Command;
  aliasesOf(name: string): string[];
  /** `yini parse <file>` */
  usageOf(name: string): string;
}

/** Most commands are done when they return. One that waits for other processes gives a promise. */
export type Outcome = ExitCode | Promise<ExitCode>;

/** A command declares itself once, for the argument parser and for the help. */
export interface Command<Own extends Flags = Flags> {
  /** One line, for the list of commands. */
  readonly summary: string;
  /** What the command's own help adds. */
  readonly details?: string;
  /** Two or three command lines, each with what it does. `tests/command/help.test.ts` runs them. */
  readonly examples: Readonly<Record<string, string>>;
  /** `<name>` is required, `[name]` optional, and a last `<name...>` takes all that are left. */
  readonly operands?: readonly string[];
  /** Whether these flags stand in for the last operand, which may then be left out. */
  replacesLastOperand?(flags: Call<Own>['flags']): boolean;
  readonly flags?: Own;
  run(call: Call<Own>): Outcome;
}

// Node's `parseArgs` splits the arguments, and this file checks them against what a command declares.
// A library for both costs too much on every run: merely loading commander 14 made `yini parse` on a
// small file take 1.17 times the processor time, and yargs 17 1.26 times (medians of 60, Node 20).
import { parseArgs } from 'node:util';
import type { Call } from './command';
import { commandNamed, usageOf } from './command-table';
import { UsageError } from '../command-error';
import { GLOBAL_FLAGS, refuseTogether, type Flag, type Flags, type GlobalFlags } from './flags';
import { quoted, suggestion } from '../wording';

/** A command line taken apart. Without a command, it has no name. */
export interface Invocation extends Omit<Call, 'terminal' | 'commands'> {
  readonly name?: string;
}

type Token = NonNullable<ReturnType<typeof parseArgs>['tokens']>[number];
type FlagToken = Extract<Token, { kind: 'option' }>;

/** No argument can hold a NUL. */
const NUMBER_STAND_IN = '\0';

/** Throws a `UsageError` for an unknown command, and for a flag that is unknown or misused. */
export function parseArguments(args: readonly string[]): Invocation {
  const name = commandNameIn(args);
  const declared: Flags = { ...GLOBAL_FLAGS, ...(name !== undefined && commandNamed(name).flags) };
  const flags: GlobalFlags & Record<string, unknown> = {};
  const spellings = new Set<string>();
  const words: string[] = [];
  for (const token of tokenize(args, declared)) {
    if (token.kind === 'positional') words.push(token.value);
    if (token.kind !== 'option') continue;
    const [longName, flag] = declarationOf(token, declared, `yini help ${name}`);
    const value = valueOf(token, flag);
    flags[longName] = flag.repeats ? [...((flags[longName] as unknown[]) ?? []), value] : value;
    spellings.add(token.rawName);
  }
  refuseTwoModes(flags);
  return { name, operands: words.slice(1), flags, spellings };
}

/** Throws a `UsageError` if the command takes more operands, or fewer. */
export function checkOperands(
  name: string,
  given: readonly string[],
  flags: Call['flags'] = {},
): void {
  const { operands = [], replacesLastOperand } = commandNamed(name);
  const missing = (replacesLastOperand?.(flags) ? operands.slice(0, -1) : operands).at(
    given.length,
  );
  const extra = operands.at(-1)?.includes('...') ? undefined : given.at(operands.length);
  const usage = `usage: ${usageOf(name)}`;
  if (missing?.startsWith('<')) throw new UsageError(`Missing argument ${missing}; ${usage}`);
  if (extra !== undefined) throw new UsageError(`Unexpected argument ${quoted(extra)}; ${usage}`);
}

/** The first word that is no flag. Only global flags may stand before it. */
function commandNameIn(args: readonly string[]): string | undefined {
  for (const token of tokenize(args, GLOBAL_FLAGS)) {
    if (token.kind === 'positional') return token.value;
    if (token.kind === 'option') declarationOf(token, GLOBAL_FLAGS);
  }
  return undefined;
}

/** Node's strict mode is off: it refuses `-5` as a value, suggests no flag, and answers in several lines. */
function tokenize(args: readonly string[], declared: Flags): Token[] {
  const options = Object.fromEntries(
    Object.entries(declared).flatMap(([name, { short, aliases = [], takes }]) => {
      const type = takes ? ('string' as const) : ('boolean' as const);
      return [name, ...aliases].map((spelling) => [spelling, { type, ...(short && { short }) }]);
    }),
  );
  // A negative number is a word, not a flag, so Node is shown a stand-in for it.
  const shown = args.map((arg) => (/^-\.?\d/.test(arg) ? NUMBER_STAND_IN : arg));
  return parseArgs({ args: shown, options, strict: false, tokens: true }).tokens.map((token) => {
    if (token.kind === 'option-terminator' || token.value !== NUMBER_STAND_IN) return token;
    return {
      ...token,
      value: args[token.kind === 'option' ? token.index + 1 : token.index],
    } as Token;
  });
}

function declarationOf(token: FlagToken, declared: Flags, helpCall?: string): [string, Flag] {
  const found = Object.entries(declared).find(
    ([name, { aliases }]) => name === token.name || aliases?.includes(token.name),
  );
  if (found) return found;
  const fallback = helpCall ? `${helpCall} lists the flags` : "a command's own flags follow it";
  const known = Object.keys(declared).map((name) => `--${name}`);
  const advice = suggestion(token.rawName, known, fallback);
  throw new UsageError(`Unknown flag ${quoted(token.rawName)}; ${advice}`);
}

function valueOf({ rawName, value, inlineValue }: FlagToken, { takes }: Flag): unknown {
  if (takes === undefined) {
    if (value === undefined) return true;
    throw new UsageError(`${rawName} takes no value`);
  }
  // In `-o --json` the file was forgotten; nobody means a file named `--json`.
  if (value === undefined || (!inlineValue && /^--?[a-z]/i.test(value))) {
    throw new UsageError(`${rawName} needs a value: ${takes.expected}`);
  }
  const parsed = takes.parse(value);
  if (parsed !== undefined) return parsed;
  throw new UsageError(`${rawName} takes ${takes.expected}, not ${quoted(value)}`);
}

function refuseTwoModes(flags: GlobalFlags): void {
  refuseTogether(flags, ['strict', 'lenient']);
  if (flags.mode !== 'strict') refuseTogether(flags, ['strict', 'mode']);
  if (flags.mode !== 'lenient') refuseTogether(flags, ['lenient', 'mode']);
}

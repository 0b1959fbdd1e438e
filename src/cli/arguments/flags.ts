import { encodingNamed, ENCODINGS } from '../../core/text/decode';
import { formatNamed, FORMATS, type Format } from '../../formats/registry';
import { EDITIONS, ENGINES } from '../../yini/options';
import { UsageError } from '../command-error';
import { oneOf } from '../wording';

/** What a flag takes. */
export interface Argument<Value = unknown> {
  /** Its name in the help: `file`, or `text|json`. */
  readonly name: string;
  /** What would have been right, for the message about a wrong one. */
  readonly expected: string;
  /** The valid texts, if they can be listed. A shell completes them. */
  readonly choices?: readonly string[];
  /** Undefined for text that is not valid. */
  readonly parse: (text: string) => Value | undefined;
}

export interface Flag {
  readonly description: string;
  readonly short?: string;
  /** Further long names. */
  readonly aliases?: readonly string[];
  /** A flag without one is a switch. */
  readonly takes?: Argument;
  /** It may be given several times, and its value is then a list. */
  readonly repeats?: true;
}

/** Flags by their long name, without the dashes. */
export type Flags = Readonly<Record<string, Flag>>;

/** The flags that were given, each with the type that its declaration implies. */
export type FlagValues<Declared extends Flags> = {
  readonly [Name in keyof Declared]?: Declared[Name] extends { takes: Argument<infer Value> }
    ? Declared[Name] extends { repeats: true }
      ? Value[]
      : Value
    : string extends Name
      ? unknown
      : true;
};

export const FILE: Argument<string> = {
  name: 'file',
  expected: 'the path of a file',
  parse: (text) => text || undefined,
};

export const COUNT: Argument<number> = {
  name: 'n',
  expected: 'a whole number of 1 or more',
  parse: (text) => (/^\d+$/.test(text) && Number(text) > 0 ? Number(text) : undefined),
};

export const FORMAT_NAME: Argument<Format> = {
  ...choice(FORMATS.map(({ name }) => name)),
  name: 'format',
  parse: formatNamed,
};

const SETTING: Argument<[string, string]> = {
  name: 'name=value',
  expected: 'name=value',
  parse: (given) => /^([^=]+)=(.*)$/s.exec(given)?.slice(1) as [string, string] | undefined,
};

export function text(name: string): Argument<string> {
  return { name, expected: `a ${name}`, parse: (given) => given };
}

export function wholeNumber(least: number, most: number): Argument<number> {
  const isWithin = (number: number): boolean => number >= least && number <= most;
  return {
    name: 'n',
    expected: `a whole number from ${least} to ${most}`,
    parse: (given) => (/^\d+$/.test(given) && isWithin(Number(given)) ? Number(given) : undefined),
  };
}

export function choice<const Choice extends string>(choices: readonly Choice[]): Argument<Choice> {
  return {
    name: choices.join('|'),
    expected: oneOf(choices),
    choices,
    parse: (text) => choices.find((known) => known === text.toLowerCase()),
  };
}

/** The flags that stand before or after any command. */
export const GLOBAL_FLAGS = {
  strict: { short: 's', description: 'Read in strict mode' },
  lenient: { description: 'Read in lenient mode (the default)' },
  mode: {
    takes: choice(['lenient', 'strict', 'auto']),
    description: "With auto, each file's marker or suffix picks",
  },
  from: {
    takes: FORMAT_NAME,
    description: 'The format to read (default: by extension, then content)',
  },
  option: {
    takes: SETTING,
    repeats: true,
    description: 'A setting of that format; see yini formats',
  },
  spec: { takes: choice(EDITIONS), description: 'Read exactly this edition of the language' },
  encoding: {
    takes: { ...choice(ENCODINGS), name: 'name', parse: encodingNamed },
    description: 'Such as windows-1252 or latin-1 (default: utf-8)',
  },
  engine: { takes: choice(ENGINES), description: 'The parser to use (default: table)' },
  quiet: { short: 'q', description: 'Leave out OK lines, advice and notes' },
  silent: { description: 'Print nothing; only the exit code tells' },
  verbose: { description: 'Confirm each file that is written' },
  version: { short: 'v', description: 'Show the version number' },
  info: { short: 'i', description: 'The same as yini info' },
  help: { short: 'h', description: 'Show the help' },
} satisfies Flags;

export type GlobalFlags = FlagValues<typeof GLOBAL_FLAGS>;

/** Every way to type a flag: `-f`, `--best-effort`, `--force`. */
export function spellingsOf(name: string, { short, aliases = [] }: Flag): string[] {
  return [...(short ? [`-${short}`] : []), ...[name, ...aliases].map((long) => `--${long}`)];
}

/** Refuses a call that gives more than one of these flags. */
export function refuseTogether<Given extends object>(
  flags: Given,
  names: readonly (keyof Given & string)[],
): void {
  const [first, second] = names.filter((name) => flags[name] !== undefined);
  if (second) throw new UsageError(`--${first} and --${second} cannot be used together`);
}

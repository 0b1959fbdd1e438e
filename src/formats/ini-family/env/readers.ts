// The programs that read `.env` files, and where each departs from the text as it stands.
// `make test-owners` holds this against the programs themselves.
import { ESCAPES } from '../../../../generated/env/meanings';
import { Escapes } from '../escapes';

type Quote = '' | "'" | '"' | '`';

export interface Reader {
  readonly title: string;
  /** Between double quotes. */
  readonly escapes: Escapes;
  /** By the quote around a text, what the program cuts off, expands or refuses in it. */
  readonly traps: Readonly<Record<Quote, RegExp>>;
  /** Whether it takes what stands between the start of the line and the key, and between that and the value. */
  readonly lead: RegExp;
  readonly separator: RegExp;
  readonly keepsCarriageReturns?: boolean;
}

/** What every reader takes without quotes. */
export const HARMLESS = /^[\p{L}\p{N}_@%+=:,./-]*$/u;

const ANYTHING = /^/;
const BARE_TRAP = /[#\p{Cc}\u2028\u2029]|^[\s'"`]|\s$/u;
const NO_BYTE_ORDER_MARK = /^(?!\uFEFF)/;

function either(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'u');
}

/** Matches only where no backslash escapes the first character. */
function unescaped({ source }: RegExp): RegExp {
  return new RegExp(String.raw`(?<!\\)(?:\\\\)*(?:${source})`, 'u');
}

/** dotenv lets a quote stand inside its own kind, but not with what could end the value, nor a backslash last. */
function dotenvTrap(quote: Quote): RegExp {
  return new RegExp(String.raw`\r|\\$|^(?=.*${quote})(?=.*[#\n\u2028\u2029])`, 's');
}

export const DOTENV: Reader = {
  title: 'dotenv',
  escapes: new Escapes(ESCAPES.ESCAPE_LETTER),
  traps: { '': BARE_TRAP, "'": dotenvTrap("'"), '"': dotenvTrap('"'), '`': dotenvTrap('`') },
  lead: ANYTHING,
  separator: ANYTHING,
};

const NODE: Reader = {
  title: 'Node',
  escapes: new Escapes(ESCAPES.NODE_ESCAPE_LETTER),
  traps: { '': BARE_TRAP, "'": /['\r]/, '"': /["\r]/, '`': /[`\r]/ },
  lead: /^ *(export )?$/,
  separator: /^ *= *$/,
};

/** It expands `${NAME}` even between single quotes. */
const PYTHON: Reader = {
  title: 'python-dotenv',
  escapes: new Escapes(ESCAPES.PYTHON_ESCAPE_LETTER),
  traps: {
    '': either(BARE_TRAP, /\$\{/),
    "'": /['\r]|\\\\|\\$|\$\{/,
    '"': /(?<!\\)"|\r|\\$|\$\{/,
    '`': ANYTHING,
  },
  lead: NO_BYTE_ORDER_MARK,
  separator: /=/,
};

export const COMPOSE: Reader = {
  title: 'Compose',
  escapes: new Escapes(ESCAPES.COMPOSE_ESCAPE_LETTER),
  traps: {
    '': either(BARE_TRAP, /\$[A-Za-z_{$]/),
    "'": either(/'/, unescaped(/\\$/)),
    '"': unescaped(/"|\\$|\\0|\$[A-Za-z_{$]/),
    '`': ANYTHING,
  },
  lead: ANYTHING,
  separator: ANYTHING,
  keepsCarriageReturns: true,
};

export const SHELL: Reader = {
  title: 'a shell',
  escapes: new Escapes(ESCAPES.SHELL_ESCAPE_LETTER),
  traps: {
    '': /[ \t\n'"`\\$;&|<>(){~]/,
    "'": /'/,
    '"': unescaped(/["`]|\\$|\\\n|\$[\w{([@*#?!$\\-]/),
    '`': ANYTHING,
  },
  lead: /^[ \t]*(export[ \t]+)?$/,
  separator: /^=$/,
  keepsCarriageReturns: true,
};

const READERS = [DOTENV, NODE, PYTHON, COMPOSE, SHELL];

/** By the values of the setting `reader`. */
export const NAMED_READERS: Readonly<Record<string, Reader>> = {
  dotenv: DOTENV,
  node: NODE,
  compose: COMPOSE,
  shell: SHELL,
};

/** Those that a file is written for: the one that is named, or else all. */
export function audienceOf(named: Reader | undefined): readonly Reader[] {
  return named ? [named] : READERS;
}

export function quoteOf(spelling: string): Quote {
  const [first] = spelling;
  const isQuoted = spelling.length > 1 && `'"\``.includes(first) && spelling.endsWith(first);
  return isQuoted ? (first as Quote) : '';
}

/** Whether a reader is sure to get a text from a spelling. */
export function reads(reader: Reader, spelling: string, text: string): boolean {
  const quote = quoteOf(spelling);
  const written = quote ? spelling.slice(1, -1) : spelling.replace(/\\ $/, '\\');
  const body = reader.keepsCarriageReturns ? written : written.replaceAll('\r\n', '\n');
  if (reader.traps[quote].test(body)) return false;
  return (quote === '"' ? reader.escapes.read(body) : body) === text;
}

export function misreadersOf(spelling: string, text: string, named?: Reader): Reader[] {
  return audienceOf(named).filter((reader) => !reads(reader, spelling, text));
}

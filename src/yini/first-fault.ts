// Reading without recovery: the parser stops where it stalls, and grammar/first-fault.json names the
// mistake. The ports do the same, from the same rows.
import type { ValueObject } from '../core/data/value';
import type { Diagnostic } from '../core/diagnostics/diagnostic';
import type { Fault } from '../core/diagnostics/fault';
import { END_OF_INPUT, type Stall, type Token } from '../core/engine/contract';
import { tableEngine } from '../core/engine/table/table-engine';
import { hexCodePoint } from '../core/text/printable';
import type { Span } from '../core/text/source';
import { CODES } from './codes';
import { T, type Edition } from './edition';
import { anchorsAt } from './first-fault/anchors';
import { compileRows, type Anchor, type FirstFault, type Row } from './first-fault/rows';
import type { Lookahead } from './lookahead';
import { YiniListener, type ListenerContext } from './read/listener';

export interface StallFault extends Fault {
  /** Where the listener may have reported a fault that only follows from this one. */
  readonly overrules?: number;
}

const compiled = new Map<Edition, FirstFault>();

class PlainListener extends YiniListener {
  fault(): void {}
}

class Stalled extends Error {
  constructor(readonly fault: StallFault) {
    super(fault.code.name);
  }
}

/**
 * The errors and warnings up to the first syntax error, in the order of the text. The data is whole
 * only if none is an error. Past a limit it throws `LimitExceeded`.
 */
export function readToFirstFault(context: ListenerContext): {
  data: ValueObject;
  diagnostics: Diagnostic[];
} {
  const { lookahead, reporter } = context;
  const listener = new PlainListener(context);
  const repair = (stall: Stall): never => {
    throw new Stalled(faultAt(stall, lookahead));
  };
  let overruled: number | undefined;
  try {
    const { edition, source } = lookahead;
    tableEngine({ grammar: edition.grammar, source, listener, recovery: { repair } });
  } catch (error) {
    if (!(error instanceof Stalled)) throw error;
    reporter.report(error.fault, 'error');
    overruled = error.fault.overrules;
  }
  const diagnostics = reporter.finish().filter(({ range }) => range.start.offset !== overruled);
  return { data: listener.data, diagnostics };
}

/** The first row that fits decides. The last one fits every stall. */
export function faultAt(stall: Stall, lookahead: Lookahead): StallFault {
  const { edition, source } = lookahead;
  const data =
    compiled.get(edition) ?? compileRows(edition.grammar.tables, edition.meanings.spellings);
  compiled.set(edition, data);
  const anchors = anchorsAt(stall.token, lookahead, data);
  for (const row of data.rows) {
    const span = holds(row, stall, anchors) && spanOf(row, stall.token, anchors, lookahead);
    if (!span) continue;
    const text = source.slice(span);
    const found = text.includes('"') ? text : `"${text}"`;
    const details = { found, codePoint: hexCodePoint(text || ' '), ...row.details };
    const code = CODES[row.code as keyof typeof CODES];
    const overrules = row.overrules ? anchors.last.start : undefined;
    return { code, variant: row.variant, span, details, overrules };
  }
  throw new Error('No row of first-fault.json fits.');
}

function holds(row: Row, stall: Stall, anchors: Record<Anchor, Token>): boolean {
  const expects = (type: number): boolean => stall.expects(type);
  return (
    (row.in === undefined || [...stall.openRules()].some(({ name }) => name === row.in)) &&
    (row.expects?.some(expects) ?? true) &&
    !row.expectsNo?.some(expects) &&
    row.touches !== (anchors.previous.end !== stall.token.start) &&
    Object.entries(row.anchors).every(([name, types]) =>
      types.includes(anchors[name as Anchor].type),
    )
  );
}

/** Undefined if the text from the stall on is not as the row says. */
function spanOf(
  row: Row,
  stalled: Token,
  anchors: Record<Anchor, Token>,
  lookahead: Lookahead,
): Span | undefined {
  const { text } = lookahead.source;
  const startsWith = (word: string): boolean =>
    text.slice(stalled.start, stalled.start + word.length).toLowerCase() === word.toLowerCase();
  if (row.starts?.some(startsWith) === false) return undefined;

  let { start, end } = stalled;
  let token = stalled;
  for (const { types, kind } of row.ahead) {
    if (kind !== '*' && !types.includes(token.type)) return undefined;
    if (kind === '@') start = token.start;
    while (types.includes(token.type) && token.type !== END_OF_INPUT) {
      if (kind !== '&') end = token.end;
      token = lookahead.tokenAt(token.end);
      if (kind !== '*') break;
    }
  }
  if (row.at) {
    ({ start } = anchors[row.at]);
    if (!row.ahead.some(({ kind }) => kind === '*')) ({ end } = anchors[row.at]);
  }
  if (row.part) return partOf(row, stalled, lookahead);

  const written = text.slice(start, end).toLowerCase();
  const found = (row.from ?? row.after ?? [])
    .map((word) => {
      const at = written[row.from ? 'indexOf' : 'lastIndexOf'](word.toLowerCase());
      return { start: at, end: at + word.length };
    })
    .filter((each) => each.start >= 0)
    .sort((a, b) => a.start - b.start)[0] as Span | undefined;
  if (found === undefined) return { start, end };
  if (row.after) return { start: start + found.end, end };
  return { start: start + found.start, end: start + found.end };
}

/** The first part of a string that may not stand there, if it is of the row's kind. */
function partOf(row: Row, string: Token, lookahead: Lookahead): Span | undefined {
  const { edition, source } = lookahead;
  const written = source.slice(string).toLowerCase();
  const [{ length, meaning }] = Object.values(edition.meanings.quoted)
    .flatMap((meaning) =>
      meaning.prefixes
        .flatMap((prefix) => meaning.quotes.map((quote) => prefix.toLowerCase() + quote))
        .filter((opening) => written.startsWith(opening))
        .map(({ length }) => ({ length, meaning })),
    )
    .sort((a, b) => b.length - a.length);
  const isSpecial = (unit: number): boolean =>
    meaning.special.some(
      (first, i) => i % 2 === 0 && first <= unit && unit <= meaning.special[i + 1],
    );

  const scanner = lookahead.scanner(string.start + length, 'STRING_PARTS', string.end);
  for (let part = scanner.next(); part.type !== END_OF_INPUT; part = scanner.next()) {
    if (part.type === T.ESCAPE || part.type === T.STRING_TEXT) continue;
    if (meaning.escapes === undefined || part.type === T.CONTROL_CHARACTER) {
      // Where a backslash is text, it may have taken a control character with it.
      const character = source.text[part.end - 1];
      const isBreak = meaning.spansLines && '\r\n'.includes(character);
      if (character >= ' ' || isBreak || !isSpecial(character.charCodeAt(0))) continue;
      part = { type: T.CONTROL_CHARACTER, start: part.end - 1, end: part.end };
    }
    if (row.isLastCharacter && part.start < string.end - 1) continue;
    return row.part?.includes(part.type) ? part : undefined;
  }
  return undefined;
}

// The one namer of syntax errors: the first row of grammar/first-fault.json that fits a stall.
import type { Fault } from '../../core/diagnostics/fault';
import { END_OF_INPUT, type Stall, type Token } from '../../core/engine/contract';
import { hexCodePoint } from '../../core/text/printable';
import type { Span } from '../../core/text/source';
import type { Lookahead } from '../lookahead';
import { Anchors, type Known } from './anchors';
import { rowsOf } from './edition-rows';
import type { Anchor, FirstFault, Row } from './rows';
import { faultyParts } from './string-parts';

export interface StallFault extends Fault {
  readonly row: Row;
  /** Where the listener may have reported a fault that only follows from this one. */
  readonly overrules?: number;
}

const picked = new WeakMap<FirstFault, (readonly Row[])[]>();

/** The last row fits every stall. `part` is the faulty part of a string to name, if not the first. */
export function faultAt(
  stall: Stall,
  lookahead: Lookahead,
  known: Known = {},
  part?: Token,
): StallFault {
  const { edition, source } = lookahead;
  const data = rowsOf(edition);
  const anchors = new Anchors(stall, lookahead, data, known);
  for (const row of rowsFor(stall.token, data)) {
    if (!holds(row, stall, anchors)) continue;
    let span = spanOf(row, stall.token, anchors, lookahead);
    if (span && row.part) span = partOf(row, stall.token, lookahead, part);
    if (!span) continue;
    const text = source.slice(span);
    const details = { found: shown(text), codePoint: hexCodePoint(text || ' '), ...row.details };
    const overrules = row.overrules ? anchors.get('last').start : undefined;
    const code = edition.codeNamed(row.code);
    return { code, variant: row.variant, span, details, row, overrules };
  }
  throw new Error('No row of first-fault.json fits.');
}

/** A text as a message quotes it. */
export function shown(text: string): string {
  return text.includes('"') ? text : `"${text}"`;
}

/** A text may stall a million times, so the rows that can fit a type of token are picked once. */
function rowsFor({ type }: Token, data: FirstFault): readonly Row[] {
  let byType = picked.get(data);
  if (byType === undefined) picked.set(data, (byType = []));
  return (byType[type] ??= data.rows.filter(
    ({ ahead }) => ahead.length === 0 || ahead[0].kind === '*' || ahead[0].types.includes(type),
  ));
}

function holds(row: Row, stall: Stall, anchors: Anchors): boolean {
  const { token, previous } = stall;
  if (row.touches === (previous.end !== token.start)) return false;
  if (row.expects?.some((type) => stall.expects(type)) === false) return false;
  for (const name in row.anchors)
    if (!row.anchors[name as Anchor]?.includes(anchors.get(name as Anchor).type)) return false;
  return row.in === undefined || anchors.isIn(row.in);
}

/** Undefined if the text from the stall on is not as the row says. */
function spanOf(
  row: Row,
  stalled: Token,
  anchors: Anchors,
  lookahead: Lookahead,
): Span | undefined {
  const { text } = lookahead.source;
  const startsWith = (word: string): boolean =>
    text.slice(stalled.start, stalled.start + word.length).toLowerCase() === word.toLowerCase();
  if (row.starts?.some(startsWith) === false) return undefined;

  let { start, end } = stalled;
  let token: Token | undefined = stalled;
  let passed = stalled;
  for (const { types, kind } of row.ahead) {
    do {
      token ??= lookahead.tokenAt(passed.end);
      if (!types.includes(token.type)) {
        if (kind === '*') break;
        return undefined;
      }
      if (kind === '@') start = token.start;
      if (token.type === END_OF_INPUT) break;
      if (kind !== '&') end = token.end;
      [passed, token] = [token, undefined];
    } while (kind === '*');
  }
  const anchor = row.at && anchors.get(row.at);
  if (anchor && anchor.type !== END_OF_INPUT) {
    ({ start } = anchor);
    if (!row.ahead.some(({ kind }) => kind === '*')) ({ end } = anchor);
  }
  const words = row.from ?? row.after;
  if (words === undefined) return { start, end };

  const written = text.slice(start, end).toLowerCase();
  const found = words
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
function partOf(row: Row, string: Token, lookahead: Lookahead, given?: Token): Span | undefined {
  for (const part of given ? [given] : faultyParts(string, lookahead)) {
    if (row.isLastCharacter && part.start < string.end - 1) continue;
    return row.part?.includes(part.type) ? part : undefined;
  }
  return undefined;
}

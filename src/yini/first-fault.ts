// Reading without recovery: the parser stops where it stalls, and grammar/first-fault.json names the
// mistake. `yini-toolkit/lite` reads like this, and the ports do the same from the same rows.
import type { ValueObject } from '../core/data/value';
import type { Code, Verdict } from '../core/diagnostics/catalogue';
import type { Mode } from '../core/diagnostics/diagnostic';
import { LimitExceeded, type Fault } from '../core/diagnostics/fault';
import type { FaultSink } from '../core/diagnostics/reporter';
import { END_OF_INPUT, type Listener, type Stall, type Token } from '../core/engine/contract';
import { tableEngine } from '../core/engine/table/table-engine';
import { DEFAULT_LIMITS as limits, exceedsBytes } from '../core/limits';
import { hexCodePoint } from '../core/text/printable';
import type { Source, Span } from '../core/text/source';
import { T, type Edition } from './edition';
import { anchorsAt } from './first-fault/anchors';
import { rowsOf } from './first-fault/edition-rows';
import type { Anchor, Row } from './first-fault/rows';
import { Lookahead } from './lookahead';
import { rulesOf } from './options';
import { roleBinding } from './read/binding';
import { NOTICED_TOKENS } from './read/hidden-tokens';
import { YiniListener } from './read/listener';

export interface StallFault extends Fault {
  /** Where the listener may have reported a fault that only follows from this one. */
  readonly overrules?: number;
}

/** Keeps the errors as they are found, without putting them in words. */
class ErrorList implements FaultSink {
  readonly errors: Fault[] = [];

  constructor(
    private readonly mode: Mode,
    private readonly edition: Edition,
  ) {}

  get hasError(): boolean {
    return this.errors.length > 0;
  }

  verdictOf(code: Code): Verdict {
    return this.edition.verdictOf(code, this.mode);
  }

  report(fault: Fault, verdict = this.verdictOf(fault.code)): void {
    if (verdict === 'error' && this.errors.length < limits.diagnostics)
      this.errors.push({ ...fault, code: this.edition.ownCode(fault.code) });
  }
}

class Stalled extends Error {
  constructor(readonly fault: StallFault) {
    super();
  }
}

/** The data of a text, under the default limits. It is whole only if there is no error. */
export function readToFirstFault(
  source: Source,
  edition: Edition,
  mode: Mode,
): { data: ValueObject; error?: Fault } {
  const { grammar } = edition;
  const lookahead = new Lookahead(edition, source);
  const reporter = new ErrorList(mode, edition);
  const rules = rulesOf(mode, edition);
  const context = { lookahead, limits, mode, ...rules, bigIntegers: 'bigint' } as const;
  const yini = new YiniListener(context, reporter);
  const listener: Listener<never> = {
    binding: roleBinding(edition.meanings, YiniListener),
    receivers: [yini],
    noticedTokens: NOTICED_TOKENS,
    notice: (token, previous) => yini.notice(token, previous),
    fault() {},
  };
  const repair = (stall: Stall): never => {
    throw new Stalled(faultAt(stall, lookahead));
  };
  let { errors } = reporter;
  try {
    if (exceedsBytes(source.text, limits.inputBytes))
      throw new LimitExceeded('input-size', limits.inputBytes, { start: 0, end: 0 });
    tableEngine({ grammar, source, listener, recovery: { repair } });
  } catch (thrown) {
    if (thrown instanceof LimitExceeded) return { data: {}, error: thrown.fault };
    if (!(thrown instanceof Stalled)) throw thrown;
    const { fault } = thrown;
    errors = [...errors, fault].filter(({ span }) => span.start !== fault.overrules);
  }
  // Some faults come to light only after the text that follows them.
  return { data: yini.sections.data, error: errors.sort((a, b) => a.span.start - b.span.start)[0] };
}

/** The first row that fits decides. The last one fits every stall. */
export function faultAt(stall: Stall, lookahead: Lookahead): StallFault {
  const { edition, source } = lookahead;
  const data = rowsOf(edition);
  const anchors = anchorsAt(stall.token, lookahead, data);
  for (const row of data.rows) {
    const span = holds(row, stall, anchors) && spanOf(row, stall.token, anchors, lookahead);
    if (!span) continue;
    const text = source.slice(span);
    const found = text.includes('"') ? text : `"${text}"`;
    const details = { found, codePoint: hexCodePoint(text || ' '), ...row.details };
    const code = edition.codeNamed(row.code);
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

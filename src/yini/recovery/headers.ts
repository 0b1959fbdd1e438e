// Recovery in and around section headers.
import { isInserted, type Token } from '../../core/engine/contract';
import type { Fault } from '../../core/diagnostics/fault';
import type { Span } from '../../core/text/source';
import { remove, replace } from '../../core/text/text-edit';
import { CODES } from '../codes';
import { endsLine, isCloser, isOpener, isSeparator, touch } from './lookahead';
import { spellName } from '../write/spelling';
import { T } from '../syntax';
import { isFaultyBacktickedName, faultsOfToken } from './faulty-tokens';
import { hasInvisibleGap, invalidName } from './names';
import { spanOf, type Mend, type Situation } from './situation';

const FAULTY_MARKERS: readonly number[] = [
  T.MISPLACED_MARKER_SEPARATOR,
  T.INVALID_SHORTHAND,
  T.LEGACY_MARKERS,
];

export function isFaultyMarkers({ type }: Token): boolean {
  return FAULTY_MARKERS.includes(type);
}

/** `^^_ A`, `^7Name`, `€ A` */
export function mendMarkers(situation: Situation): Mend {
  const { token, lookahead } = situation;
  // The token may run on into the name, which is how the lexer knew it from a sound header.
  const [markers] = /^[^\sa-z`]+/i.exec(situation.text(token)) as RegExpExecArray;
  const span = { start: token.start, end: token.start + markers.length };
  const mended = markers.replaceAll('_', '').replaceAll('€', '^');
  const number = /\d+$/.exec(mended)?.[0];
  const level = number === undefined ? [...mended].length : Number(number);
  const isPlain =
    number === undefined || (mended.length === number.length + 1 && number[0] !== '0');
  const space = number !== undefined && lookahead.source.text[span.end]?.trim() ? ' ' : '';
  const [fault] = faultsOfToken(lookahead, token);
  return replaceHeader(situation, Math.max(level, 1), {
    ...fault,
    span,
    fix:
      isPlain && lookahead.source.text[span.end] !== '_'
        ? replace(span, mended + space)
        : undefined,
  });
}

/** `[Server]` */
export function mendIniHeader(situation: Situation, opener: Token): Mend {
  const { lookahead } = situation;
  const span = spanOf(
    opener,
    lookahead.lastOnLine(opener, ({ type }) => type === T.SEMICOLON_LINE),
  );
  const inner = situation.text(span).slice(1, -1).trim();
  // TOML's `[a.b]` and `[[a]]` have no spelling on one line.
  const name = /[.[]/.test(inner) ? undefined : spellName(inner);
  const fix = name === undefined ? undefined : replace(span, `^ ${name}`);
  return replaceHeader(situation, 1, {
    code: CODES['malformed-header'],
    variant: 'ini',
    span,
    fix,
  });
}

function replaceHeader(situation: Situation, headerLevel: number, fault: Fault): Mend {
  return {
    faults: [fault],
    headerLevel,
    skipTo: situation.restOfLine().end,
    insert: [T.MARKERS, T.NAME],
  };
}

/** After the markers: no name, a faulty one, or text after it. */
export function mendHeaderName(situation: Situation, markers: Token): Mend {
  const { token, previous, lookahead } = situation;
  const code = CODES['malformed-header'];
  const needsName = previous === markers;
  const insert = needsName ? [T.NAME] : [];
  if (endsLine(token)) {
    return { faults: [{ code, span: markers, variant: 'missingName' }], spoils: 'name', insert };
  }
  const last = lookahead.lastOnLine(token, ({ type }) => type === T.SEMICOLON_LINE);
  const name = spanOf(needsName ? token : previous, last);
  const faults = isInserted(previous) ? [] : headerNameFaults(situation, name, last);
  return { faults, spoils: 'name', skipTo: last.end, insert };
}

function headerNameFaults(situation: Situation, name: Span, last: Token): Fault[] {
  const { token, previous, lookahead } = situation;
  const code = CODES['malformed-header'];
  const startsName = name.start === token.start;
  if (startsName && isFaultyBacktickedName(token)) return faultsOfToken(lookahead, token);
  if (hasInvisibleGap(situation)) return [];
  if (!startsName && token.type === T.COLON && token.end === last.end) {
    return [{ code, span: token, variant: 'colon', fix: remove(token) }];
  }
  const isPunctuation = (next: Token): boolean =>
    isSeparator(next) || isOpener(next) || isCloser(next);
  if (startsName && isOpener(token)) return [{ code, span: name, variant: 'ini' }];
  if (
    previous.type === T.BACKTICKED_NAME ||
    isPunctuation(token) ||
    lookahead.lastOnLine(token, isPunctuation).end < last.end
  ) {
    return [{ code, span: spanOf(token, last), variant: 'trailing' }];
  }
  const fault = invalidName(situation, name);
  const isOneWord = (startsName || touch(previous, token)) && !/\s/.test(situation.text(name));
  if (isOneWord || fault.variant === 'quoted') return [fault];
  return [{ code, span: startsName ? name : spanOf(token, last), fix: fault.fix }];
}

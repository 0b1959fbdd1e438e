// Recovery in and around section headers.
import { isInserted, type Token } from '../../core/engine/contract';
import type { Fault } from '../../core/diagnostics/fault';
import type { Span } from '../../core/text/source';
import { remove, replace } from '../../core/text/text-edit';
import { CODES } from '../codes';
import { endsLine, isCloser, isOpener, isSeparator, touch } from '../lookahead';
import { T, type Edition } from '../edition';
import { worthOf } from '../read/numbers';
import { isFaultyBacktickedName, faultsOfToken } from './literals/faulty-tokens';
import { hasInvisibleGap, invalidName } from './names';
import { spanOf, type YiniRepair, type Situation } from './situation';

/** `^^_ A`, `^7Name`, `€ A` */
export function repairMarkers(situation: Situation): YiniRepair {
  const { token, edition, lookahead } = situation;
  const { text } = lookahead.source;
  const { markers, number, end } = partsOfMarkers(situation.text(token), edition);
  const span = { start: token.start, end: token.start + end };
  const level = number === '' ? markers.length : Number(number);
  const isPlain = number === '' || (markers.length === 1 && number[0] !== '0');
  const space = number !== '' && text[span.end]?.trim() ? ' ' : '';
  const sound = markers.join('') + number;
  const isFixable =
    isPlain &&
    edition.headerStarts.has(edition.typeOf(sound) ?? T.EOF) &&
    !edition.spellingAt('MARKER_SEPARATOR', text, span.end);
  const [fault] = faultsOfToken(situation, token);
  const fix = isFixable ? replace(span, sound + space) : undefined;
  return replaceHeader(situation, Math.max(level, 1), { ...fault, span, fix });
}

/** The token may run on into the name, which is how the lexer knew it from a sound header. */
function partsOfMarkers(
  run: string,
  edition: Edition,
): { markers: string[]; number: string; end: number } {
  const parts = { markers: [] as string[], number: '', end: 0 };
  for (;;) {
    const legacy = edition.spellingAt('LEGACY_MARKER', run, parts.end);
    const marker = legacy ?? edition.spellingAt('MARKER', run, parts.end);
    const digit = worthOf(run[parts.end], 10, edition.meanings.numbers);
    const length = (marker ?? edition.spellingAt('MARKER_SEPARATOR', run, parts.end))?.length;
    if (length === undefined && digit === undefined) return parts;
    if (marker !== undefined) parts.markers.push(legacy ? edition.spelt.MARKER : marker);
    parts.number += digit ?? '';
    parts.end += length ?? 1;
  }
}

/** `[Server]` */
export function repairIniHeader(situation: Situation, opener: Token): YiniRepair {
  const { lookahead } = situation;
  const span = spanOf(
    opener,
    lookahead.lastOnLine(opener, ({ type }) => type === T.SEMICOLON_LINE),
  );
  const { OPEN_BRACKET, CLOSE_BRACKET, MARKER } = situation.edition.spelt;
  const inner = situation
    .text(span)
    .slice(opener.end - opener.start, -CLOSE_BRACKET.length)
    .trim();
  // TOML's `[a.b]` and `[[a]]` have no spelling on one line.
  const name =
    inner.includes('.') || inner.includes(OPEN_BRACKET) ? undefined : situation.speller.name(inner);
  const fix = name === undefined ? undefined : replace(span, `${MARKER} ${name}`);
  return replaceHeader(situation, 1, {
    code: CODES['malformed-header'],
    variant: 'ini',
    span,
    fix,
  });
}

function replaceHeader(situation: Situation, headerLevel: number, fault: Fault): YiniRepair {
  return {
    faults: [fault],
    headerLevel,
    skipTo: situation.restOfLine().end,
    insert: [T.MARKERS, T.NAME],
  };
}

/** After the markers: no name, a faulty one, or text after it. */
export function repairHeaderName(situation: Situation, markers: Token): YiniRepair {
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
  if (startsName && isFaultyBacktickedName(situation, token))
    return faultsOfToken(situation, token);
  if (hasInvisibleGap(situation)) return [];
  if (!startsName && token.type === T.COLON && token.end === last.end) {
    return [{ code, span: token, variant: 'colon', fix: remove(token) }];
  }
  const isPunctuation = (next: Token): boolean =>
    isSeparator(next) || isOpener(next) || isCloser(next);
  if (startsName && isOpener(token)) return [{ code, span: name, variant: 'ini' }];
  if (
    situation.edition.forms[previous.type] !== undefined ||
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

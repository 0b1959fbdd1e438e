// Recovery in and around section headers.
import { isInserted, type Token } from '../../core/engine/contract';
import { remove, replace } from '../../core/text/text-edit';
import { endsLine } from '../lookahead';
import { T, type Edition } from '../edition';
import { worthOf } from '../read/numbers';
import { adviceOnName } from './names';
import { spanOf, type Advice, type YiniRepair, type Situation } from './situation';
import { lastOnLine } from './line-ahead';

const FAULTY_MARKERS: readonly number[] = [
  T.MISPLACED_MARKER_SEPARATOR,
  T.INVALID_SHORTHAND,
  T.LEGACY_MARKERS,
];

export function isFaultyMarkers({ type }: Token): boolean {
  return FAULTY_MARKERS.includes(type);
}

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
    sound + space !== situation.text(span) &&
    edition.headerStarts.has(edition.typeOf(sound) ?? T.EOF) &&
    !edition.spellingAt('MARKER_SEPARATOR', text, span.end);
  const fix = isFixable ? replace(span, sound + space) : undefined;
  return replaceHeader(situation, Math.max(level, 1), { end: span.end, fix });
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
    lastOnLine(lookahead, opener, ({ type }) => type === T.SEMICOLON_LINE),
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
  return replaceHeader(situation, 1, { end: span.end, fix });
}

function replaceHeader(situation: Situation, headerLevel: number, advice: Advice): YiniRepair {
  return { advice, headerLevel, skipTo: situation.restOfLine().end, insert: [T.MARKERS, T.NAME] };
}

/** After the markers: no name, a faulty one, or text after it. */
export function repairHeaderName(situation: Situation, markers: Token): YiniRepair {
  const { token, previous, lookahead } = situation;
  const needsName = previous === markers;
  const insert = needsName ? [T.NAME] : [];
  if (endsLine(token)) return { spoils: 'name', insert };
  const { end } = lastOnLine(lookahead, token, ({ type }) => type === T.SEMICOLON_LINE);
  const name = adviceOnName(situation, { start: (needsName ? token : previous).start, end });
  let advice: Advice | undefined;
  if (situation.is('invalid-name')) advice = name;
  else if (situation.is('malformed-header', 'colon')) advice = { fix: remove(token) };
  else if (situation.is('malformed-header'))
    advice = { end, fix: situation.fault.variant ? undefined : name.fix };
  return { advice, isExplained: isInserted(previous), spoils: 'name', skipTo: end, insert };
}

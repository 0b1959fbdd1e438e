// The edits that take a document from one edition to another. Each touches only what it must.
import type { Token } from '../../core/engine/contract';
import { hiddenTypesOf, tokensOf } from '../../core/engine/vocabulary';
import { indentAt, startsLine } from '../../core/text/lines';
import type { Source, Span } from '../../core/text/source';
import { isBlank } from '../../core/text/spans';
import { insert, remove, replace, type TextEdit } from '../../core/text/text-edit';
import { CODES } from '../codes';
import { T, type Edition } from '../edition';
import { Lookahead } from '../lookahead';
import {
  isColonList,
  visitNodes,
  type Member,
  type Statement,
  type ValueNode,
} from '../places/statements';
import { splitsStatement } from '../read/hidden-tokens';
import { Translator } from './literals';

export interface Passage {
  readonly source: Source;
  readonly statements: readonly Statement[];
  readonly from: Edition;
  readonly to: Edition;
}

/** For all but the names. The edits have LF line breaks. A comment that is moved goes before anything else at its place. */
export function changesFor(passage: Passage): TextEdit[] {
  const { source, statements, from, to } = passage;
  const translator = new Translator(source.text, from, to);
  const edits = [...commentChanges(passage)];
  const respell = (span: Span, text: string | undefined): void => {
    if (text !== undefined && text !== source.slice(span)) edits.push(replace(span, text));
  };
  visitNodes(statements, (node) => {
    if (node.kind === 'header')
      respell(node.markers, modernMarkers(source.slice(node.markers), passage));
    if (node.kind === 'member') edits.push(...memberChanges(node, passage));
    if (node.kind === 'scalar')
      node.operands.forEach((operand, index) =>
        respell(operand, translator.literal(operand, index > 0)),
      );
  });
  return edits;
}

/** `marked` is the edition for which an earlier run has spelt the names. It reads those that it can. */
export function nameChanges(passage: Passage, marked?: Edition): TextEdit[] {
  const { source, statements, from, to } = passage;
  const translator = new Translator(source.text, from, to);
  const markedTranslator = marked && new Translator(source.text, marked, to);
  const edits: TextEdit[] = [];
  visitNodes(statements, (node) => {
    if (node.kind !== 'header' && node.kind !== 'member') return;
    const { key } = node;
    const written = source.slice(key);
    const type = marked?.typeOf(written) ?? T.EOF;
    const name = marked?.names.has(type)
      ? markedTranslator?.name({ ...key, type })
      : translator.name(key);
    if (name !== undefined && name !== written) edits.push(replace(key, name));
  });
  return edits;
}

function modernMarkers(markers: string, { from, to }: Passage): string {
  const gone = from.meanings.spellings.MARKER.filter(
    (marker) => !to.meanings.spellings.MARKER.includes(marker),
  );
  return gone.reduce((run, marker) => run.split(marker).join(to.spelt.MARKER), markers);
}

function memberChanges(
  { key, separator, value }: Member,
  { source, from, to }: Passage,
): TextEdit[] {
  const { EQUALS, OPEN_BRACKET, CLOSE_BRACKET, NULL_WORD, HEX_PREFIX } = to.spelt;
  if (isColonList(value)) {
    if (to.hasRule('colonList')) return [];
    const startsAtOnce = [...source.text.slice(separator.end, value.start)].every(isBlank);
    const opener = `${key.end === separator.start ? ' ' : ''}${EQUALS} ${OPEN_BRACKET}`;
    const colon = { start: separator.start, end: startsAtOnce ? value.start : separator.end };
    return [replace(colon, opener), insert(value.end, CLOSE_BRACKET)];
  }
  if (value.kind !== 'blank') return [];
  const hash = value.start < value.end && from.spellingAt('HASH_PREFIX', source.text, value.start);
  if (hash) return [replace({ start: value.start, end: value.start + hash.length }, HEX_PREFIX)];
  const isColour =
    new Lookahead(from, source).scanner(value.start).next().type === T.HASH_HEX_VALUE;
  const isFaulty = isColour || to.verdictOf(CODES['missing-value'], 'lenient') !== 'allowed';
  const space = value.start === separator.end && key.end < separator.start ? ' ' : '';
  return isFaulty ? [insert(value.start, space + NULL_WORD + (isColour ? ' ' : ''))] : [];
}

function* commentChanges(passage: Passage): Iterable<TextEdit> {
  const { source, from, to } = passage;
  const lookahead = new Lookahead(from, source);
  const hidden = hiddenTypesOf(from.grammar);
  const nowEndsLine =
    hidden.has(T.MULTILINE_COMMENT) && !hiddenTypesOf(to.grammar).has(T.MULTILINE_COMMENT);
  let previous: Token = { type: T.EOF, start: 0, end: 0 };
  for (const token of tokensOf(from.grammar, source)) {
    if (!hidden.has(token.type)) previous = token;
    else if (token.type === T.SHEBANG && token.start > source.start)
      yield* plainComment(token, passage);
    else if (token.type === T.MULTILINE_COMMENT && nowEndsLine) {
      const entry = entryAround(passage.statements, token);
      // The colour after a blank value is no token of the parser's, and yet the line goes on to it.
      const isBeforeColour = entry?.kind === 'member' && entry.value.kind === 'blank';
      if (entry && (isBeforeColour || splitsStatement(lookahead, previous, token)))
        yield* moved(token, entry, source);
    }
  }
}

/** A space keeps a comment from looking like a shebang. */
function plainComment({ start }: Token, { source, from }: Passage): TextEdit[] {
  const opener = from.spellingAt('LINE_COMMENT', source.text, start);
  return opener === undefined ? [] : [insert(start + opener.trimEnd().length, ' ')];
}

/** Before its statement, member or item, the comment's line break ends nothing. */
function moved(comment: Token, entry: Span, source: Source): TextEdit[] {
  const { text } = source;
  const gap = startsLine(source, entry.start) ? `\n${indentAt(source, entry.start)}` : ' ';
  const [hasBlankBefore, hasBlankAfter] = [text[comment.start - 1], text[comment.end]].map(isBlank);
  const place = {
    start: comment.start,
    end: comment.end + Number(hasBlankBefore && hasBlankAfter),
  };
  return [
    insert(entry.start, source.slice(comment) + gap),
    hasBlankBefore || hasBlankAfter ? remove(place) : replace(place, ' '),
  ];
}

/** The innermost statement, member or item that holds a span. */
function entryAround(
  entries: readonly (Statement | ValueNode)[],
  span: Span,
): Statement | ValueNode | undefined {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (entries[middle].end <= span.start) low = middle + 1;
    else high = middle;
  }
  const entry = entries.at(low);
  if (entry === undefined || entry.start > span.start) return undefined;
  const value = entry.kind === 'member' ? entry.value : entry;
  return (
    ((value.kind === 'list' || value.kind === 'object') && entryAround(value.entries, span)) ||
    entry
  );
}

// What may be typed at a place in half-written YINI. The parser is asked: the text is cut there and
// ended with a sample name or value, and the sample that reads without error shows its path.
import { isError } from '../../core/diagnostics/diagnostic';
import type { Token } from '../../core/engine/contract';
import { tokensOf } from '../../core/engine/vocabulary';
import { valueAround } from '../../core/editing/outline-search';
import type { Path } from '../../core/data/path';
import type { Span } from '../../core/text/source';
import { isRemark } from '../../yini/places/comments';
import { isCloser, isOpener, isSeparator, Lookahead } from '../../yini/lookahead';
import { openYini } from '../../yini/edit/open';
import { T, type Edition } from '../../yini/edition';
import { Speller } from '../../yini/write/speller';
import type { Analysis } from '../analysis';

export interface Slot {
  readonly kind: 'key' | 'section' | 'value';
  /** Of the value; for a name, of the object that will hold it. */
  readonly path: Path;
  /** What has been typed of it so far. */
  readonly span: Span;
  /** What a key still needs after it. */
  readonly separator: string;
}

/** A name that the text is unlikely to hold. */
const SAMPLE_NAME = '…';

/** The colon comes first, since lenient mode also lets an equals sign pass in an object. */
function samplesIn(
  edition: Edition,
  isInBrackets: boolean,
): (Pick<Slot, 'kind' | 'separator'> & { text: string })[] {
  const speller = Speller.of(edition);
  const [name = '', value] = [speller.name(SAMPLE_NAME), speller.number(0)];
  const { COLON, EQUALS } = edition.spelt;
  // Outside an object, some editions take a colon too, but as a form that tools do not write.
  const separators = [...(isInBrackets ? [`${COLON} `] : []), ` ${EQUALS} `];
  return [
    ...separators.map((separator) => ({
      kind: 'key' as const,
      separator,
      text: name + separator + value,
    })),
    { kind: 'section', separator: '', text: name },
    { kind: 'value', separator: '', text: value },
  ];
}

export function slotAt(
  { opened: { source }, options, edition }: Analysis,
  offset: number,
): Slot | undefined {
  const lookahead = new Lookahead(edition, source);
  const { span, closers } = surroundingsOf(lookahead, offset) ?? {};
  if (span === undefined) return undefined;
  const hasSeparator = isSeparator(lookahead.tokenAt(span.end));
  const line = source.lineNumberAt(offset);

  for (const { kind, separator, text: sample } of samplesIn(edition, closers !== '')) {
    const text = `${source.text.slice(0, span.start)}${sample}\n${closers}\n`;
    const { outline, diagnostics } = openYini(text, { spec: options.spec, wantsPlaces: true });
    const isRefused = diagnostics.some((each) => isError(each) && each.range.start.line === line);
    const found = isRefused ? undefined : valueAround(outline, span.start + 1);
    if (found === undefined) continue;
    const path = kind === 'value' ? found.path : found.path.slice(0, -1);
    return { kind, path, span, separator: hasSeparator ? '' : separator };
  }
  return undefined;
}

/** The word at the offset, and what would close the brackets around it. Nothing in a comment. */
function surroundingsOf(
  { edition, source }: Lookahead,
  offset: number,
): { span: Span; closers: string } | undefined {
  let closers: string[] = [];
  let span = { start: offset, end: offset };
  for (const token of tokensOf(edition.grammar, source)) {
    if (token.start > offset) break;
    if (token.end >= offset && token.start < offset && isRemark(token, edition)) return undefined;
    if (
      token.end >= offset &&
      !isRemark(token, edition) &&
      !edition.headerStarts.has(token.type) &&
      isWord(token)
    ) {
      // An unclosed string runs to the end of its line, over whatever stood there before it.
      span = { start: token.start, end: token.type === T.UNCLOSED_STRING ? offset : token.end };
      break;
    }
    if (token.start === offset) break;
    if (isOpener(token))
      closers.push(edition.spelt[token.type === T.OPEN_BRACE ? 'CLOSE_BRACE' : 'CLOSE_BRACKET']);
    else if (isCloser(token)) closers.pop();
    else if (edition.headerStarts.has(token.type)) closers = [];
  }
  const isOnOneLine = source.lineNumberAt(span.start) === source.lineNumberAt(span.end);
  return isOnOneLine ? { span, closers: closers.reverse().join('') } : undefined;
}

function isWord(token: Token): boolean {
  const isBetweenWords = [T.SPACE, T.NEWLINE, T.COMMA, T.PLUS].some((type) => type === token.type);
  return !(isBetweenWords || isSeparator(token) || isOpener(token) || isCloser(token));
}

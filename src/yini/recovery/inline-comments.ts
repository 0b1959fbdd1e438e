import { remove, replace } from '../../core/text/text-edit';
import { T } from '../edition';
import { touch } from '../lookahead';
import { noteIfSwallowing } from './runs';
import { isWord, type Situation, type YiniRepair } from './situation';

/** A `;` or `--` that is not the first thing on its line. */
export function repairInlineComment(situation: Situation): YiniRepair {
  const { token, isInBrackets } = situation;
  const isSemicolon = situation.is('inline-semicolon');
  const { edition } = situation;
  const { CLOSE_BRACKET, CLOSE_BRACE, EQUALS, LINE_COMMENT } = edition.spelt;
  const mark =
    edition.spellingAt(isSemicolon ? 'SEMICOLON_LINE' : 'DISABLED_LINE', situation.text(token)) ??
    situation.text(token);
  const span = { start: token.start, end: token.start + mark.length };
  const rest = situation.text(token).slice(mark.length);
  const { end } = span;
  noteIfSwallowing(situation, token);
  if (isInBrackets) {
    const separates =
      isSemicolon &&
      situation.expects(T.COMMA) &&
      (rest.trim() === '' ||
        [CLOSE_BRACKET, CLOSE_BRACE, mark].some((each) => rest.includes(each)));
    return {
      advice: { end, ...(separates && { variant: 'separator' }) },
      spoils: 'value',
      skipTo: token.end,
    };
  }
  if (mayBeInValue(situation, rest))
    return { advice: { end, ...(isSemicolon && { variant: 'text' }) }, skipTo: token.end };
  const fix = rest.trim() === '' ? remove(span) : replace(span, LINE_COMMENT);
  // What follows the `;` of `a = 1; b = 2` is no comment.
  return { advice: { end, fix: rest.includes(EQUALS) ? undefined : fix }, skipTo: token.end };
}

/** Whether the mark may belong to the value, as in `80;443`, `yes --force` and `sep = ;`. */
function mayBeInValue(situation: Situation, rest: string): boolean {
  const { token, previous, lookahead, memory } = situation;
  if (memory.doubt === token.start) return true;
  if (situation.expectsValue) return rest.trim() === '' || rest === rest.trimStart();
  const isInText = token.type === T.DISABLED_LINE || touch(previous, token);
  return isInText && isWord(previous, lookahead) && rest !== '' && rest === rest.trimStart();
}

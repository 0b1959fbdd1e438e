import { T } from '../../../../generated/eve/grammar';
import { WORDS } from '../../../../generated/eve/meanings';

/** What may stand before the name of a flag or a definer, by the token type of the whole. */
export function marksOf(kind: number): readonly string[] {
  return kind === T.FLAG_NAME ? WORDS.FLAG_MARK : WORDS.DEFINER_MARK;
}

/** The name of a flag or a definer: what follows the longest mark that leaves one. */
export function withoutMark(text: string, kind: number): string {
  let length = 0;
  for (const mark of marksOf(kind))
    if (mark.length > length && mark.length < text.length && text.startsWith(mark))
      length = mark.length;
  return text.slice(length);
}

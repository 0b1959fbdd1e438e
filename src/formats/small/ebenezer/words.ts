import { T } from '../../../../generated/ebenezer/grammar';
import { WORDS } from '../../../../generated/ebenezer/meanings';

/** The letter that is written for each type, by its token type. */
export const LETTERS: Readonly<Record<number, string>> = {
  [T.STRING_TYPE]: WORDS.STRING_TYPE[0],
  [T.INTEGER_TYPE]: WORDS.INTEGER_TYPE[0],
  [T.FLOAT_TYPE]: WORDS.FLOAT_TYPE[0],
};

export const OPENERS = [...WORDS.HEADER_MARK, ...WORDS.PLAIN_MARK, ...WORDS.LEFT_MARK];

/** Rule 2.2. The first is the one to write. */
export function closersOf(opener: string): readonly string[] {
  return WORDS.LEFT_MARK.includes(opener) ? WORDS.RIGHT_MARK : [opener];
}

import { grammar, T } from '../../../../generated/econtent/grammar';
import { firstTypeIn } from '../../kit/read/first-line';
import { grammarReader } from '../../kit/read/grammar-reader';
import type { Codec, FormatOptions } from '../../codec';
import { withEntries, withFacts } from '../../kit/read/facts';
import { CODES } from './codes';
import { EcontentEditor } from './editor';
import { EcontentListener } from './listener';
import { EcontentRecovery } from './recovery';
import { admitToEcontent, writeEcontent } from './writer';

const OWN_TOKENS: number[] = [T.BEGIN_MARKER, T.BAD_BEGIN, T.PLAIN_TAG, T.GROUPED_TAG];

function factsOf({ fileName, fileTimes }: FormatOptions): Record<string, string | undefined> {
  const inSeconds = (time?: Date): string | undefined =>
    time && `${time.toISOString().slice(0, 19)}Z`;
  const name = fileName?.split(/[\\/]/).at(-1);
  const dot = name?.includes('.') ? name.lastIndexOf('.') : Infinity;
  return {
    _filename: name,
    _basename: name?.slice(0, dot),
    _extension: name?.slice(dot + 1),
    _created: inSeconds(fileTimes?.created),
    _modified: inSeconds(fileTimes?.modified),
  };
}

export const codec: Codec = {
  ...withFacts(
    grammarReader({
      grammar,
      invalidEncoding: CODES['invalid-encoding'],
      listener: (setting) => new EcontentListener(setting),
      recovery: ({ source }) => new EcontentRecovery(source),
      access: ({ data, outline, tagLines }, { source }) => ({
        editor: new EcontentEditor({ source, data, outline, admit: admitToEcontent }, tagLines),
        rules: {
          missingCode: () => CODES['missing-path'],
          clashCode: () => CODES['duplicate-tag'],
        },
      }),
    }),
    "Adds the file's _filename, _basename, _extension, _created and _modified",
    ({ data }, options) => withEntries(data, factsOf(options)),
  ),
  admit: () => admitToEcontent,
  write: writeEcontent,
  recognize: (text) =>
    text.match(/^@.*/gm)?.some((line) => OWN_TOKENS.includes(firstTypeIn(grammar, line)))
      ? 'likely'
      : undefined,
};

import { WORDS } from '../../../../generated/jngl/meanings';
import { grammarReader } from '../../kit/read/grammar-reader';
import type { Codec } from '../../codec';
import { firstContentLine } from '../../kit/read/first-line';
import { CODES } from './codes';
import { JnglEditor } from './editor';
import { JnglListener } from './listener';
import { JnglRecovery } from './recovery';
import { grammar } from './syntax';
import { admitToJngl, writeJngl } from './writer';

export const codec: Codec = {
  open: grammarReader({
    grammar,
    invalidEncoding: CODES['invalid-encoding'],
    listener: (setting) => new JnglListener(setting),
    recovery: ({ source }) => new JnglRecovery(source),
    access: ({ data, outline }, { source }) => ({
      editor: new JnglEditor({ source, data, outline, admit: admitToJngl }),
      rules: { missingCode: () => CODES['missing-path'], clashCode: () => CODES['duplicate-key'] },
    }),
  }),
  admit: () => admitToJngl,
  write: writeJngl,
  recognize: (text, reads) =>
    /^[^[{]/.test(firstContentLine(text, ...WORDS.COMMENT_MARK)) && reads()
      ? 'possible'
      : undefined,
};

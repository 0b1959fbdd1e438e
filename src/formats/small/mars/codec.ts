import { grammar, T } from '../../../../generated/mars/grammar';
import { WORDS } from '../../../../generated/mars/meanings';
import { grammarReader } from '../../kit/read/grammar-reader';
import { nearestIn } from '../../../core/editing/outline';
import type { Codec } from '../../codec';
import { firstContentLine, firstTypeIn } from '../../kit/read/first-line';
import { CODES } from './codes';
import { MarsEditor } from './editor';
import { INDICATOR_BY_NAME } from './indicators';
import { MarsListener, type Entry } from './listener';
import { MarsRecovery } from './recovery';
import { admitShape, admitToMars, writeMars } from './writer';

export const codec: Codec = {
  open: grammarReader({
    grammar,
    invalidEncoding: { ...CODES['unknown-line'], ...CODES['unknown-line'].variants?.encoding },
    listener: (setting) => new MarsListener(setting),
    recovery: ({ source }) => new MarsRecovery(source),
    access: ({ data, outline, version = '1.0' }, { source }) => ({
      editor: new MarsEditor({ source, data, outline, admit: admitShape }, version),
      rules: {
        missingCode: () => CODES['missing-path'],
        clashCode: (path) => CODES[path.length === 1 ? 'duplicate-section' : 'duplicate-entry'],
        wrongTypeCode: CODES['wrong-type'],
        isOfType(path, type) {
          const { indicator } = nearestIn(outline, path) as Partial<Entry>;
          if (INDICATOR_BY_NAME.has(type)) return indicator?.name === type;
          return type === 'bytes' || (type === 'integer' && path.length === 2)
            ? indicator?.kind === type
            : undefined;
        },
      },
    }),
  }),
  admit: () => admitToMars,
  write: writeMars,
  recognize(text) {
    const line = firstContentLine(text, ...WORDS.COMMENT_MARK);
    const isOwn = /^\$<.*>$/.test(line) || firstTypeIn(grammar, line) === T.OPEN_STARTER;
    return isOwn ? 'certain' : undefined;
  },
  settings: {
    encoded: {
      description: 'Reads encoded entries as text where they are UTF-8, or always as bytes',
      choices: ['text', 'bytes'],
    },
  },
};

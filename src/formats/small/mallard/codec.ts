import { grammar } from '../../../../generated/mallard/grammar';
import { WORDS } from '../../../../generated/mallard/meanings';
import { grammarReader } from '../../kit/read/grammar-reader';
import { LineRecovery } from '../../kit/recovery/line-recovery';
import { nearestIn } from '../../../core/editing/outline';
import type { Codec } from '../../codec';
import { firstContentLine, firstTypeIn } from '../../kit/read/first-line';
import { CODES } from './codes';
import { MallardEditor, TYPE_NAMES } from './editor';
import { LINES } from './faults';
import { MallardListener, type Definition } from './listener';
import { admitToMallard, writeMallard } from './writer';

/** The two kinds of number are told apart by their declaration, not by their value. */
const DECLARED_AS = new Map([
  ['int', 'int'],
  ['integer', 'int'],
  ['decimal', 'decimal'],
]);

export const codec: Codec = {
  open: grammarReader({
    grammar,
    invalidEncoding: CODES['invalid-encoding'],
    listener: (setting) => new MallardListener(setting),
    recovery: ({ source }) => new LineRecovery(LINES, source),
    access: ({ data, outline }, { source }) => ({
      editor: new MallardEditor({ source, data, outline, admit: admitToMallard }),
      rules: {
        missingCode: () => CODES['missing-path'],
        clashCode: () => CODES['duplicate-key'],
        wrongTypeCode: CODES['wrong-type'],
        defaultsOnWrongType: true,
        declaredType: (path) => TYPE_NAMES.get((nearestIn(outline, path) as Definition).type),
        isOfType(path, type) {
          const declared = TYPE_NAMES.get((nearestIn(outline, path) as Definition).type);
          return DECLARED_AS.has(type) ? DECLARED_AS.get(type) === declared : undefined;
        },
      },
    }),
  }),
  admit: () => admitToMallard,
  write: writeMallard,
  recognize(text) {
    const line = firstContentLine(text, ...WORDS.COMMENT_MARK);
    const [, word = ''] = /^(\S+)[ \t]+[^\s:]+[ \t]*:/.exec(line) ?? [];
    return TYPE_NAMES.has(firstTypeIn(grammar, word)) ? 'likely' : undefined;
  },
};

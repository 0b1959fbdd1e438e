import { grammar, T } from '../../../../generated/simpledata/grammar';
import { WORDS } from '../../../../generated/simpledata/meanings';
import type { Token } from '../../../core/engine/contract';
import { grammarReader } from '../../kit/read/grammar-reader';
import { LineRecovery } from '../../kit/recovery/line-recovery';
import { nearestIn } from '../../../core/editing/outline';
import type { Codec } from '../../codec';
import { firstContentLine } from '../../kit/read/first-line';
import { CODES } from './codes';
import { SimpledataEditor } from './editor';
import { LINES } from './faults';
import { SimpledataListener } from './listener';
import { reservedWords } from './profiles';
import { admitToSimpledata, writeSimpledata } from './writer';

/** The types of rule 6.3 that the data alone does not tell. */
const TOKENS_BY_TYPE = new Map<string, number[]>([
  ['int', [T.INTEGER]],
  ['integer', [T.INTEGER]],
  ['float', [T.INTEGER, T.FLOAT]],
  ['char', [T.CHARACTER_STRING]],
]);

export const codec: Codec = {
  open: grammarReader({
    grammar,
    invalidEncoding: CODES['invalid-encoding'],
    listener: (setting) => new SimpledataListener(setting),
    recovery: ({ source }) => new LineRecovery(LINES, source),
    access: ({ data, outline }, { source, settings }) => ({
      editor: new SimpledataEditor(
        {
          source,
          data,
          outline,
          admit: admitToSimpledata(settings.profile),
        },
        reservedWords(settings.profile),
      ),
      rules: {
        missingCode: () => CODES['missing-path'],
        clashCode: () => CODES['duplicate-name'],
        wrongTypeCode: CODES['wrong-type'],
        isOfType: (path, type) =>
          TOKENS_BY_TYPE.get(type)?.includes((nearestIn(outline, path).span as Token).type),
      },
    }),
  }),
  admit: ({ settings }) => admitToSimpledata(settings?.profile),
  write: writeSimpledata,
  recognize: (text, reads) =>
    firstContentLine(text, ...WORDS.COMMENT_MARK) !== '' && reads() ? 'possible' : undefined,
  settings: { profile: { description: 'Whose reserved words names must avoid: c++ or python' } },
  fileCodes: { unreadable: CODES['unreadable-file'] },
};

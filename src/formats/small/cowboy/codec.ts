import { grammar, T } from '../../../../generated/cowboy/grammar';
import { WORDS } from '../../../../generated/cowboy/meanings';
import { soleTokenType } from '../../../core/engine/vocabulary';
import { grammarReader } from '../../kit/read/grammar-reader';
import { LineRecovery, type LineRules } from '../../kit/recovery/line-recovery';
import { Source } from '../../../core/text/source';
import type { Codec } from '../../codec';
import { withEntries, withFacts } from '../../kit/read/facts';
import { CODES } from './codes';
import { ProseEditor, RecordEditor } from './editor';
import { CowboyListener } from './listener';
import { admitToCowboy, admitToProse, admitToRecord, writeCowboy } from './writer';

const [DEFAULT_TYPE, ...OTHER_TYPES] = WORDS.RECORD_WORD;

const LINES: LineRules = {
  newline: T.NEWLINE,
  fillers: [T.TEXT_TYPE, T.COLON],
  diagnose({ token, previous, expects }, span) {
    if (expects(T.TEXT_TYPE))
      return {
        code: CODES['unknown-type'],
        span,
        variant: token.type === T.BAD_TYPE ? undefined : 'missing',
      };
    return expects(T.COLON)
      ? { code: CODES['missing-colon'], span: previous }
      : { code: CODES['missing-key'], span: token };
  },
};

function typeWordOf(source: Source): string {
  return source.slice(source.line(1)).trim();
}

const { open, settings } = withFacts(
  grammarReader({
    grammar,
    invalidEncoding: CODES['invalid-encoding'],
    listener: (setting) => new CowboyListener(setting),
    recovery: ({ source }) => new LineRecovery(LINES, source),
    access: ({ data, outline, lines }, { source }) => ({
      editor: lines
        ? new ProseEditor({ source, data, outline, admit: admitToProse })
        : new RecordEditor({ source, data, outline, admit: admitToRecord }),
      rules: { missingCode: () => CODES['missing-path'], clashCode: () => CODES['duplicate-key'] },
    }),
  }),
  // No key of a record can hold a colon.
  'Adds the document type to the data, as :type',
  ({ data, source }) => withEntries(data, { ':type': typeWordOf(source) }),
);

export const codec: Codec = {
  open,
  admit: (options) => admitToCowboy(options.settings?.type),
  write: (data, options) => writeCowboy(data, options.settings?.type),
  recognize(text) {
    const type = soleTokenType(grammar, typeWordOf(new Source(text)));
    return type === T.RECORD_TYPE || type === T.TEXT_TYPE ? 'certain' : undefined;
  },
  settings: {
    ...settings,
    type: {
      description: `The type to write: ${DEFAULT_TYPE} (the default), ${OTHER_TYPES.join(', ')} or ${WORDS.TEXT_WORD[0]}`,
    },
  },
  addedExtension: '.cowboy',
  fileCodes: { unreadable: CODES['unreadable-file'] },
};

import { grammarReader, type GrammarFormat } from '../../kit/read/grammar-reader';
import type { Codec } from '../../codec';
import { admitToAcorn } from './admission';
import { ClosedListener } from './closed-listener';
import { CODES } from './codes';
import { AcornEditor } from './editor';
import { IndentedListener } from './indented-listener';
import type { MemberListener } from './member-listener';
import { ClosedRecovery, IndentedFormRecovery } from './recovery';
import { grammarOf, indented } from './syntax';
import { writeAcorn } from './writer';

const FORMAT: GrammarFormat<MemberListener> = {
  grammar: ({ source }) => grammarOf(source),
  invalidEncoding: CODES['invalid-encoding'],
  listener: (setting, grammar) =>
    new (grammar === indented ? IndentedListener : ClosedListener)(setting),
  recovery: ({ source }, grammar) =>
    new (grammar === indented ? IndentedFormRecovery : ClosedRecovery)(source),
  access(listener, { source }) {
    const { data, outline } = listener;
    const isIndented = listener instanceof IndentedListener;
    return {
      editor: new AcornEditor(
        { source, data, outline, admit: admitToAcorn(isIndented) },
        isIndented,
      ),
      rules: { missingCode: () => CODES['missing-path'], clashCode: () => CODES['duplicate-name'] },
    };
  },
};

export const codec: Codec = {
  open: grammarReader(FORMAT),
  admit: () => admitToAcorn(),
  write: writeAcorn,
  recognize(text, reads) {
    if (text.startsWith('ACORN 1.')) return 'certain';
    return /^[ \t]*\][ \t]*$/m.test(text) && reads() ? 'likely' : undefined;
  },
};

import { grammarReader } from '../../kit/read/grammar-reader';
import type { Codec } from '../../codec';
import { CODES } from './codes';
import { dialectOf, SETTINGS } from './dialect';
import { JsinfEditor } from './editor';
import { JsinfListener } from './listener';
import { JsinfWriter } from './writer';

const NO_RECOVERY = {
  repair(): never {
    throw new Error('Every text is a sentence of the JSINF grammar, so its parser cannot stall.');
  },
};

const ENTRY_OR_HEADER = /^[ \t]*([\w./-]+[ \t]*=|\[[\w .]+\][ \t]*$)/m;
const PROSE_OR_FENCE = /^[ \t]*(-{3,}[ \t]*$|\p{L}[^=\r\n]*$)/mu;

export const codec: Codec = {
  open: grammarReader({
    grammar: ({ settings }) => dialectOf(settings).grammar,
    invalidEncoding: CODES['invalid-encoding'],
    listener: (setting) => new JsinfListener(setting),
    recovery: () => NO_RECOVERY,
    access(listener, { source, settings }) {
      const { data, outline } = listener;
      const writer = new JsinfWriter(dialectOf(settings));
      return {
        editor: new JsinfEditor({ source, data, outline, admit: writer.admit }, listener, writer),
        rules: { missingCode: () => CODES['missing-path'], clashCode: () => CODES['name-taken'] },
      };
    },
  }),
  admit: ({ settings }) => new JsinfWriter(dialectOf(settings)).admit,
  write: (data, { settings }) => new JsinfWriter(dialectOf(settings)).write(data),
  recognize: (text, reads) =>
    ENTRY_OR_HEADER.test(text) && PROSE_OR_FENCE.test(text) && reads() ? 'remote' : undefined,
  settings: SETTINGS,
};

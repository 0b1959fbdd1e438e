import { kindOf, type Admit } from '../../kit/write/admission';
import { unsupported } from '../../../core/diagnostics/yini-error';
import { isNonFinite, type Scalar, type Value } from '../../../core/data/value';
import { writeBracketed } from '../../print/brackets';
import type { Codec } from '../../codec';
import { libraryReader } from '../../kit/read/library-reader';
import { requireReadableDepth } from '../../kit/write/requirements';
import { exactly } from '../../kit/write/spelling';
import { printToString } from '../../print/printer';
import { JsonReader } from './reader';

const STYLE = {
  indent: '    ',
  key: JSON.stringify,
  scalar: (value: Scalar) => (typeof value === 'string' ? JSON.stringify(value) : exactly(value)),
};

const admitToJson: Admit = (value, path) => {
  if (isNonFinite(value)) throw unsupported('JSON', kindOf(value), path);
  requireReadableDepth('JSON', value, path);
  return value;
};

function writeJson(data: Value): string {
  return printToString({ write: (whole, sink) => writeBracketed(whole, STYLE, sink) }, data);
}

export const codec: Codec = {
  open: libraryReader(JsonReader),
  admit: () => admitToJson,
  write: writeJson,
  recognize(text, reads) {
    if (/^\s*[[{/]/.test(text) && reads()) return 'certain';
    // JSON with a fault is best told so by the JSON reader.
    return /^\s*(\[\s*)?\{\s*"/.test(text) ? 'likely' : undefined;
  },
};

import { encodingNamed, type Encoding } from '../../../core/text/decode';
import type { Codec } from '../../codec';
import { libraryReader } from '../../kit/read/library-reader';
import { XmlReader } from './reader';
import { admitToXml, writeXml } from './writer';

const open = libraryReader(XmlReader);

export const codec: Codec = {
  open: (input, options) =>
    open(input, { ...options, encoding: options.encoding ?? declaredEncoding(input) }),
  admit: () => admitToXml,
  write: writeXml,
  recognize(text, reads) {
    if (/^\s*<(\?xml|!DOCTYPE|!--)/.test(text)) return 'certain';
    return /^\s*</.test(text) && reads() ? 'certain' : undefined;
  },
};

/** A declaration that can be read byte by byte is not in UTF-16, whatever it says. */
function declaredEncoding(input: string | Uint8Array): Encoding | undefined {
  if (typeof input === 'string') return undefined;
  const head = String.fromCharCode(...input.subarray(0, 200));
  const name = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)/.exec(head)?.[1];
  const encoding = name === undefined ? undefined : encodingNamed(name);
  return encoding?.startsWith('utf-16') ? undefined : encoding;
}

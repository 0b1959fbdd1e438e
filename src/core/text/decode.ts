import { BYTE_ORDER_MARK } from './source';

export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'latin-1'] as const;
export type Encoding = (typeof ENCODINGS)[number];

export interface Decoded {
  /** A byte order mark stays in the text, so that the file can be written back as it was. */
  readonly text: string;
  readonly encoding: Encoding;
  /** The first byte that is not valid. The text holds U+FFFD there, and is only fit to show. */
  readonly invalid?: { readonly offset: number; readonly byte: number };
}

const ALIASES: Readonly<Record<string, Encoding>> = {
  utf8: 'utf-8',
  utf16: 'utf-16le',
  utf16le: 'utf-16le',
  utf16be: 'utf-16be',
  windows1252: 'windows-1252',
  cp1252: 'windows-1252',
  latin1: 'latin-1',
  iso88591: 'latin-1',
};

/** The encoding that a label such as `UTF8`, `cp1252` or `ISO-8859-1` names, if we have it. */
export function encodingNamed(label: string): Encoding | undefined {
  const alias = label.toLowerCase().replace(/[-_ ]/g, '');
  return Object.hasOwn(ALIASES, alias) ? ALIASES[alias] : undefined;
}

/** A byte order mark decides the encoding; else the one asked for does; else it is UTF-8. */
export function decode(bytes: Uint8Array, asked: Encoding = 'utf-8'): Decoded {
  const encoding = markedEncoding(bytes) ?? asked;
  if (encoding === 'latin-1') return { text: decodeLatin1(bytes), encoding };
  if (encoding === 'windows-1252') return decodeWindows1252(bytes);
  try {
    const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    return { text: decoder.decode(bytes), encoding };
  } catch (error) {
    if (!(error instanceof TypeError || (error as Error).name === 'TypeError')) throw error;
    const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    return { text, encoding, invalid: findInvalid(bytes, text, encoding) };
  }
}

/** The bytes of a text. Undefined if the encoding cannot hold one of its characters. */
export function encode(text: string, encoding: Encoding): Uint8Array | undefined {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding === 'utf-16le' || encoding === 'utf-16be') {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let index = 0; index < text.length; index++) {
      view.setUint16(index * 2, text.charCodeAt(index), encoding === 'utf-16le');
    }
    return new Uint8Array(view.buffer);
  }
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const byte = singleByteOf(text[index], encoding);
    if (byte === undefined) return undefined;
    bytes[index] = byte;
  }
  return bytes;
}

function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  return (['utf-8', 'utf-16le', 'utf-16be'] as const).find((encoding) =>
    holdsAt(bytes, 0, encode(BYTE_ORDER_MARK, encoding)),
  );
}

const REPLACEMENT = '\uFFFD';

/** Finds the first replacement character that the bytes do not spell out themselves. */
function findInvalid(bytes: Uint8Array, text: string, encoding: Encoding): Decoded['invalid'] {
  const spelled = encode(REPLACEMENT, encoding);
  let byteOffset = 0;
  let previous = 0;
  for (let offset = text.indexOf(REPLACEMENT); offset >= 0;) {
    byteOffset += encode(text.slice(previous, offset), encoding)?.length ?? 0;
    if (!holdsAt(bytes, byteOffset, spelled)) return { offset, byte: bytes[byteOffset] };
    previous = offset;
    offset = text.indexOf(REPLACEMENT, offset + 1);
  }
  return undefined;
}

function holdsAt(bytes: Uint8Array, offset: number, part: Uint8Array | undefined): boolean {
  return part !== undefined && part.every((byte, index) => bytes[offset + index] === byte);
}

// TextDecoder cannot serve for the single-byte encodings: the standard reads the label Latin-1 as
// Windows-1252, while Node 20 reads the label Windows-1252 as Latin-1.

/** Windows-1252 for the bytes 0x80 to 0x9F; the five that it leaves undefined are U+FFFD. */
const WINDOWS_1252_BLOCK = '€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ';
const BLOCK_START = 0x80;
const BLOCK_END = 0x9f;

function decodeLatin1(bytes: Uint8Array): string {
  return new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
}

function decodeWindows1252(bytes: Uint8Array): Decoded {
  const text = decodeLatin1(bytes).replace(
    /[\x80-\x9f]/g,
    (character) => WINDOWS_1252_BLOCK[character.charCodeAt(0) - BLOCK_START],
  );
  const offset = text.indexOf(REPLACEMENT);
  const invalid = offset < 0 ? undefined : { offset, byte: bytes[offset] };
  return { text, encoding: 'windows-1252', invalid };
}

function singleByteOf(character: string, encoding: Encoding): number | undefined {
  const code = character.charCodeAt(0);
  if (encoding === 'windows-1252') {
    if (code >= BLOCK_START && code <= BLOCK_END) return undefined;
    const index = character === REPLACEMENT ? -1 : WINDOWS_1252_BLOCK.indexOf(character);
    if (index >= 0) return BLOCK_START + index;
  }
  return code <= 0xff ? code : undefined;
}

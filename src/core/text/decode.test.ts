import { decode, encode, encodingNamed, ENCODINGS } from './decode';

test.each(ENCODINGS)('%s reads back what it wrote', (encoding) => {
  expect(decode(encode('größe §', encoding)!, encoding)).toEqual({ text: 'größe §', encoding });
});

test.each(['utf-8', 'utf-16le', 'utf-16be'] as const)(
  'the mark of %s outranks the encoding asked for, and stays in the text',
  (encoding) => {
    const text = '\uFEFFa😀';
    expect(decode(encode(text, encoding)!, 'latin-1')).toEqual({ text, encoding });
  },
);

test('Windows-1252 and Latin-1 differ from 0x80 to 0x9F', () => {
  expect(decode(Uint8Array.of(0x80), 'windows-1252').text).toBe('€');
  expect(decode(Uint8Array.of(0x80), 'latin-1').text).toBe('\x80');
  expect(encode('€', 'latin-1')).toBeUndefined();
});

test.each([
  ['a stray byte', 'utf-8', [0xc3, 0xa9, 0xe9], { offset: 1, byte: 0xe9 }],
  ['one after a true U+FFFD', 'utf-8', [0xef, 0xbf, 0xbd, 0xff], { offset: 1, byte: 0xff }],
  ['a sequence cut short', 'utf-8', [0x61, 0xf0, 0x9f], { offset: 1, byte: 0xf0 }],
  ['half a unit', 'utf-16le', [0x61, 0, 0x62], { offset: 1, byte: 0x62 }],
  ['an undefined byte', 'windows-1252', [0x61, 0x81], { offset: 1, byte: 0x81 }],
] as const)('points at %s in %s', (_, encoding, bytes, invalid) => {
  expect(decode(Uint8Array.from(bytes), encoding).invalid).toEqual(invalid);
});

test.each([
  ['UTF8', 'utf-8'],
  ['cp1252', 'windows-1252'],
  ['ISO-8859-1', 'latin-1'],
  ['constructor', undefined],
])('the label %s names %s', (label, encoding) => {
  expect(encodingNamed(label)).toBe(encoding);
});

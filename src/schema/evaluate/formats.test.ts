import { fullFormats } from 'ajv-formats/dist/formats.js';
import { Random } from '../../conformance/sentences/random';
import { isOfFormat } from './formats';

const SIGNS = [...'aZ019_-.~!*+,;=:@/?#%[]{}"\' é', '%2f', '~0', '::1', '//'];

const SAMPLES = {
  byte: ['QUJD', 'QUJDRA==', 'QUJDREU='],
  email: ['a.b+c@d-e.example.org', 'a@b.c'],
  url: ['http://u:p@a-b.example.com:8080/x@y?z', 'ftp://8.8.8.8', 'HTTPS://10.0.0.1/a@b.co'],
  uri: ['http://u:p@[::1]:80/a/b?c=%20#d', 'urn:a:b', 'a://[v1.x]', 'a:/b'],
  'uri-reference': ['//u@[1::2.3.4.5]/a?b#c', '../a', 'a:/[::]', '#a'],
  'uri-template': ['http://a/{b}/%20{?c,d*}{+e:12}', '{a}'],
  'json-pointer': ['/a/~0b/~1', '/'],
  'json-pointer-uri-fragment': ['#/a/%20/~0', '#'],
  'relative-json-pointer': ['0#', '12/a/~1', '0'],
};

test.each(Object.entries(SAMPLES))('%s takes the texts that ajv-formats takes', (name, samples) => {
  const random = new Random(1);
  const format = fullFormats[name];
  const verdicts = new Set();
  for (let count = 0; count < 3000; count++) {
    let text = random.pick(samples);
    for (let slips = random.below(4); slips > 0; slips--) {
      const at = random.below(text.length + 1);
      const added = random.below(4) > 0 ? random.pick(SIGNS) : '';
      text = text.slice(0, at) + added + text.slice(at + random.below(3));
    }
    const expected = format instanceof RegExp ? format.test(text) : format(text);
    if (isOfFormat(text, name) !== expected) throw new Error(`${text} must give ${expected}`);
    verdicts.add(expected);
  }
  expect(verdicts.size).toBe(2);
});

test.each([
  ['byte', '', 'QUJD', ''],
  ['email', '', 'a.', 'a@b.co'],
  ['url', 'http://', 'a:', '@b.co'],
  ['uri', 'data:,', 'a%20', ''],
  ['uri-reference', '', 'abc/', ''],
  ['uri-template', '{a}', 'abc/', ''],
  ['json-pointer', '', '/abc', ''],
  ['json-pointer-uri-fragment', '#', '/abc', ''],
  ['relative-json-pointer', '0', '/abc', ''],
])('%s judges a text of 12 MB', (name, before, piece, after) => {
  const text = before + piece.repeat(12e6 / piece.length) + after;
  expect([isOfFormat(text, name), isOfFormat(`${text} ~`, name)]).toEqual([true, false]);
});

test.each([
  ['byte', 'QUJD\r\nRA==\n', true],
  ['byte', 'no base64!\n', false],
  ['url', 'http://a\u3000b.co', false],
  ['url', `http://${'a'.repeat(300)}.co`, false],
])('%s judges all of %j', (name, text, expected) => {
  expect(isOfFormat(text, name)).toBe(expected);
});

test.each([
  ['\n  QUJD\n  RA==\n  ', true],
  ['QUJDR \r\nA==\r\n', true],
  ['QQ==\nQg==', true],
  ['QUJD\n!!!!\n', false],
  [' QUJD', false],
])('whether %j is Base64 in lines: %s', (text, expected) => {
  expect(isOfFormat(text, 'byte')).toBe(expected);
});

import type { Value } from '../../core/data/value';
import { EXACTING } from '../test-support/data';
import { printToString } from './printer';
import { xmlPrinter } from './xml';

/** The lines inside the root element. */
const body = (data: Value): string[] => printToString(xmlPrinter, data).split('\n').slice(2, -2);
const findings = (data: Value): string[] =>
  xmlPrinter.check!(data).map(({ severity, message }) => `${severity}: ${message}`);

test('writes an element for each key, and repeats it for a list', () => {
  const data = { App: { port: [1, [2]], text: '', empty: {}, bare: { none: null, list: [[]] } } };
  expect(printToString(xmlPrinter, data)).toBe(`<?xml version="1.0"?>
<yini>
  <App>
    <port>1</port>
    <port>2</port>
    <text/>
    <empty/>
    <bare/>
  </App>
</yini>
`);
});

test('escapes markup, and the white space that a reader would change', () => {
  expect(body({ 'a"\t\n<': '<&>"\r\t' })).toEqual([
    '  <entry key="a&quot;&#9;&#10;&lt;">&lt;&amp;&gt;"&#13;\t</entry>',
  ]);
});

test.each(['DB Config', '@id', '1st', 'a:b', '', 'a😀'])('%j is no element name', (key) => {
  expect(body({ [key]: 1, größe: 2 })).toEqual([
    `  <entry key="${key}">1</entry>`,
    '  <größe>2</größe>',
  ]);
});

test('keeps digits and the order of keys', () => {
  expect(body(EXACTING).slice(0, 3)).toEqual([
    '  <b>9007199254740993</b>',
    '  <entry key="2">-0</entry>',
    '  <__proto__>',
  ]);
});

test('tells of each refusal and loss, with its path', () => {
  expect(findings({ App: { list: [{ 'key name': null }, [1]], none: [], bell: '\x07' } })).toEqual([
    'error: XML cannot hold the character U+0007 in the string at App.bell',
    'warning: XML loses the null at App.list[0].`key name`',
    'warning: XML loses the nesting of the list at App.list[1]',
    'warning: XML loses the empty list at App.none',
  ]);
});

test('lists a refusal however many warnings come before it', () => {
  const listed = findings({ nulls: Array(1500).fill(null), '\uFFFF': 1 });
  expect(listed).toHaveLength(1001);
  expect(listed[0]).toContain('U+FFFF in the key');
  expect(listed[1000]).toMatch(/^error: .* 501 more/);
});

import type { Value } from '../core/data/value';
import { Schema } from './schema';

const guideOf = (data: Value) => new Schema({ url: 'file:///s.json', data }).guide;
const LEVEL = { enum: ['debug'] };

test.each<[string, Value]>([
  ['a pattern', { patternProperties: { '^l': LEVEL }, additionalProperties: { const: 1 } }],
  [
    'an anchor',
    { properties: { level: { $ref: '#l' } }, $defs: { x: { $anchor: 'l', ...LEVEL } } },
  ],
  [
    'an $id',
    {
      $id: 'https://example.invalid/a',
      properties: { level: { $ref: 'b' } },
      $defs: { x: { $id: 'b', ...LEVEL } },
    },
  ],
  [
    'a relative $id',
    { $id: 'a.json', properties: { level: { $ref: '#/$defs/x' } }, $defs: { x: LEVEL } },
  ],
  ['a condition', { if: { required: ['a'] }, then: { properties: { level: LEVEL } } }],
  [
    'a broken reference that no check uses',
    {
      then: { $ref: '#/$defs/x' },
      properties: { level: LEVEL },
      $defs: { x: { not: { $ref: '#/absent' } } },
    },
  ],
])('the values of a key are found with %s', (_way, schema) => {
  expect(guideOf(schema).at(['level']).values).toEqual(['debug']);
});

import { validate, type JsonSchema } from './schema';

const having = (schema: object | boolean) => ({ properties: { a: schema } });
const messagesOf = (text: string, schema: JsonSchema) =>
  validate(text, schema).map(({ message }) => message);
const marked = (text: string, schema: JsonSchema, options = {}) =>
  validate(text, schema, options).map(({ range }) =>
    text.slice(range.start.offset, range.end.offset),
  );

const APP = {
  properties: {
    App: {
      properties: { host: { type: 'string' }, port: { type: 'integer', maximum: 65535 } },
      required: ['port'],
      additionalProperties: false,
    },
  },
};

test.each([
  ['{}', { required: ['b'] }, 'missing-key'],
  ['{ bc: 1 }', { propertyNames: { maxLength: 1 } }, 'invalid-key'],
  ['[]', { minItems: 1 }, 'wrong-size'],
  ['"x"', { pattern: 'y' }, 'wrong-pattern'],
  ['[1, 1]', { uniqueItems: true }, 'duplicate-item'],
  ['[1]', { contains: { const: 2 } }, 'missing-item'],
  ['1', { oneOf: [{ minimum: 0 }, { maximum: 2 }] }, 'no-match'],
])('%s against %j has the code %s', (value, schema, name) => {
  expect(validate(`a = ${value}`, having(schema)).map(({ code }) => code)).toEqual([
    `SCHEMA-${name}`,
  ]);
});

describe('a fault is told in plain words', () => {
  // prettier-ignore
  test.each([
    ['"80"', { type: 'integer', enum: [80] }, 'a must be an integer, not a string'],
    ['1.5', { type: ['integer', 'array'] }, 'a must be an integer or a list, not 1.5'],
    ['"x"', { enum: ['y', 1, null] }, 'a must be "y", 1 or null, not "x"'],
    ['1', { const: 2 }, 'a must be 2, not 1'],
    ['70000', { maximum: 65535 }, 'a must be at most 65535'],
    ['0', { exclusiveMinimum: 0 }, 'a must be greater than 0'],
    ['0.35', { multipleOf: 0.1 }, 'a must be a multiple of 0.1'],
    ['"😀"', { minLength: 2 }, 'a must have at least 2 characters'],
    ['[1, 2]', { prefixItems: [true], items: false }, 'a must have at most 1 item'],
    ['[1, 2]', { items: [true], additionalItems: false }, 'a must have at most 1 item'],
    ['{}', { minProperties: 1 }, 'a must have at least 1 key'],
    ['"x"', { pattern: '^\\_' }, 'a must match the pattern ^\\_'],
    ['"x"', { format: 'ipv4' }, 'a must be a valid ipv4'],
    ['{}', { required: ['constructor'] }, 'a lacks the required key `constructor`'],
    ['{ b: 1 }', { dependentRequired: { b: ['c'] } }, 'a has `b`, so it also needs `c`'],
    ['{ b: 1, Cd: 1 }', { propertyNames: { maxLength: 1 } }, 'the key `Cd` must have at most 1 character'],
    ['[{ x: 1, y: 2 }, { y: 2, x: 1 }]', { uniqueItems: true }, 'a[1] repeats an earlier item'],
    ['[1, 2]', { contains: { type: 'string' } }, 'a must have at least 1 item of the kind that the schema asks for'],
    ['1', { not: { const: 1 } }, 'a has a value that the schema rules out'],
    ['1', false, 'a is not allowed here'],
    ['5', { if: { type: 'number' }, then: { maximum: 1 } }, 'a must be at most 1'],
    ['5', { allOf: [{ maximum: 1 }, { maximum: 1 }] }, 'a must be at most 1'],
    ['{ `x/~y`: 5 }', { additionalProperties: { maximum: 1 } }, '`x/~y` must be at most 1'],
    ['{ b: 5 }', { anyOf: [{ properties: { b: { maximum: 1 } } }], unevaluatedProperties: false }, 'b must be at most 1'],
  ])('%s against %j', (value, schema, message) => {
    expect(messagesOf(`a = ${value}`, having(schema))).toEqual([message]);
  });

  test('a misspelt key is one fault, with its fix', () => {
    expect(validate('^ App\nprot = 80', APP)).toMatchObject([
      {
        code: 'SCHEMA-unknown-key',
        message: 'unknown key `prot`; did you mean `port`?',
        fix: { start: 6, end: 10, text: 'port' },
      },
    ]);
  });

  test('no fix makes a duplicate', () => {
    const [{ message, fix }] = validate('^ App\nport = 1\nprot = 80', APP);
    expect([message, fix]).toEqual(['unknown key `prot`; did you mean `port`?', undefined]);
  });
});

describe('a failed choice is one fault', () => {
  const form = (kind: string, key: string) => ({
    type: 'object',
    properties: { kind: { const: kind }, next: { $ref: '#/properties/a' } },
    required: ['kind', key],
  });
  const schema = {
    ...having({ oneOf: [{ $ref: '#/$defs/file' }, form('web', 'url'), { type: 'null' }] }),
    $defs: { file: form('file', 'path') },
  };

  test.each([
    ['1', 'a must be an object or null, not 1'],
    ['{ kind: "ftp" }', 'kind must be "file" or "web", not "ftp"'],
    ['{ kind: "web" }', 'a lacks the required key `url`'],
    ['{ kind: "web", url: 1, next: { kind: "file" } }', 'next lacks the required key `path`'],
    ['{}', 'a fits none of the 3 allowed forms'],
  ])('%s', (value, message) => {
    expect(messagesOf(`a = ${value}`, schema)).toEqual([message]);
  });

  test('also where too many forms fit', () => {
    const several = having({ oneOf: [{ type: 'string' }, { minimum: 0 }, { maximum: 9 }] });
    expect(validate('a = 1', several)).toMatchObject([
      { help: expect.stringContaining('2 and 3') },
    ]);
  });

  test('and hides no fault beside it', () => {
    const both = { properties: { a: { maximum: 0 }, b: { anyOf: [{ const: 1 }, { const: 2 }] } } };
    expect(messagesOf('a = 3\nb = 3', both)).toEqual([
      'a must be at most 0',
      'b must be 1 or 2, not 3',
    ]);
  });
});

describe('a fault points at the key or the value', () => {
  test.each([
    ['yini', '^ App\nport = 70000\nhots = "😀"'],
    ['json', '{ "App": { "port": 70000, "hots": "x" } }'],
    ['yaml', 'App:\n  port: 70000\n  hots: x'],
    ['toml', '[App]\nport = 70000\nhots = "x"'],
  ])('in %s', (format, text) => {
    expect(marked(text, APP, { format })).toEqual(['70000', expect.stringMatching(/^"?hots"?$/)]);
  });

  test('a missing key at its section', () => {
    expect(marked('^ App\nhost = "x"', APP)).toEqual(['App']);
  });

  test('a text with errors gets only those', () => {
    expect(validate('^ App\nhost = x', APP).map(({ code }) => code)).toEqual(['YINI-4.3a']);
  });
});

describe('big integers are compared exactly', () => {
  test.each([
    ['9007199254740993', '{ "maximum": 9007199254740992 }', 1],
    ['9007199254740993', '{ "type": "integer", "maximum": 9007199254740993 }', 0],
    ['9007199254740992', '{ "const": 9007199254740993 }', 1],
    ['[9007199254740993]', '{ "enum": [[9007199254740993]] }', 0],
    ['9007199254740993', '{ "multipleOf": 2 }', 1],
    ['[9007199254740992, 9007199254740993]', '{ "uniqueItems": true }', 0],
    ['9'.repeat(400), '{ "type": "integer", "multipleOf": 9 }', 0],
    ['0.3', '{ "multipleOf": 0.1 }', 0],
  ])('%s against %s', (value, schema, faults) => {
    expect(validate(`a = ${value}`, `{ "properties": { "a": ${schema} } }`)).toHaveLength(faults);
  });

  test('at the root too', () => {
    const schema = { maximum: 9007199254740992n };
    expect(validate('9007199254740993', schema, { format: 'json' })).toHaveLength(1);
  });
});

describe('the schema', () => {
  test.each([
    '^ properties\n^^ a\nmaximum = 1',
    'properties:\n  a:\n    maximum: 1',
    { $schema: 'http://json-schema.org/draft-07/schema#', ...having({ maximum: 1 }) },
    { $schema: 'https://json-schema.org/draft/2020-12/schema', ...having({ maximum: 1 }) },
    { $async: true, 'x-note': 1, ...having({ maximum: 1, format: 'custom' }) },
    { schema: having({ maximum: 1 }), strictMode: false },
  ])('may be %j', (schema) => {
    expect(messagesOf('a = 2', schema)).toEqual(['a must be at most 1']);
  });

  test.each([
    [having({ maximum: 'x' }), 'SCHEMA-invalid', 'maximum must be a number'],
    [having({ type: 'int' }), 'SCHEMA-invalid', '"integer"'],
    [having({ pattern: '(' }), 'SCHEMA-invalid', 'regular expression'],
    [having({ $ref: '#/$defs/x' }), 'SCHEMA-invalid', '#/$defs/x leads nowhere'],
    [{ $ref: '#' }, 'SCHEMA-invalid', 'without end'],
    [{ $schema: 'http://json-schema.org/draft-04/schema#' }, 'SCHEMA-invalid', 'not supported'],
    ['{ "type": }', 'SCHEMA-invalid', 'JSON'],
    [{ $ref: 'https://example.invalid/s.json' }, 'SCHEMA-remote', 'only local files'],
  ])('is refused: %j', (schema, code, words) => {
    expect(() => validate('a = 1', schema)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(words) }),
    );
  });

  test('must be given or named', () => {
    expect(() => validate('a = 1')).toThrow(TypeError);
    expect(() => validate('a = 1', [])).toThrow(TypeError);
  });
});

test('each faulty item under a recursive reference has its fault, in order', () => {
  const item = { $ref: '#/$defs/item' };
  const schema = {
    ...having({ items: { anyOf: [item, { type: 'null' }] } }),
    $defs: { item: { type: 'object', properties: { n: { maximum: 0 }, next: item } } },
  };
  const text = 'a = [{ n: 1 }, null, { next: { n: 2 } }, { n: 0 }, 3]';
  expect(marked(text, schema)).toEqual(['1', '2', '3']);
});

test('faults keep to the limit of diagnostics', () => {
  const found = validate('a = [1, 2, 3]', having({ items: false }), { limits: { diagnostics: 2 } });
  expect(found.map(({ name }) => name)).toEqual([
    'not-allowed',
    'not-allowed',
    'too-many-diagnostics',
  ]);
});

test('data too deep to check against a schema that refers to itself gets a limit, in words', () => {
  let schema: JsonSchema = { items: { $ref: '#' } };
  for (let level = 0; level < 200; level++) schema = { allOf: [schema] };
  const text = '['.repeat(100) + ']'.repeat(100);
  expect(validate(text, schema, { format: 'json' })).toMatchObject([
    { code: 'LIMIT-schema-check', severity: 'error', message: expect.not.stringContaining('{') },
  ]);
});

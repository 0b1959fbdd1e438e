import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as v from 'valibot';
import { z } from 'zod';
import { ConfigError, loadConfig, YiniError } from './config';

const folder = mkdtempSync(join(tmpdir(), 'yini-config-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const envOf = (variables) => ({ prefix: 'APP_', variables });

function errorOf(options): ConfigError {
  try {
    loadConfig(options);
  } catch (error) {
    if (error instanceof YiniError) return error as never;
    throw error;
  }
  throw new Error('the settings were accepted');
}

/** Each diagnostic as its code and its origin. */
const placesOf = (options) =>
  errorOf(options).diagnostics.map(({ code, file, range, variable }) =>
    [code, variable ?? file?.slice(folder.length + 1), range?.start.line].filter(Boolean).join(' '),
  );

describe('layers', () => {
  const defaults = { Server: { host: 'a', port: 1, tags: ['x', 'y'] }, debug: false };
  const files = [
    file('one.yini', '^ Server\nport = 2\ntags = ["z"]\nname = "one"'),
    { path: join(folder, 'absent.yini'), optional: true },
    file('two.toml', '[Server]\nname = "two"\nport = 3'),
    file('empty.yaml', ''),
  ];
  const load = () => loadConfig({ defaults, files, env: envOf({ APP_SERVER__PORT: '4', X: '' }) });

  test('merge objects by key, and replace the rest', () => {
    expect(load()).toMatchObject({ warnings: [] });
    expect(load().config).toEqual({
      Server: { host: 'a', port: 4, tags: ['z'], name: 'two' },
      debug: false,
    });
  });

  test.each([
    ['Server.host', { source: 'default' }],
    ['Server.port', { source: 'env', variable: 'APP_SERVER__PORT' }],
    ['Server.name', { source: 'file', file: files[2], line: 2, column: 8 }],
    [['Server', 'tags', 0], { source: 'file', file: files[0], line: 3, column: 9 }],
    ['Server.tags[1]', undefined],
    ['Server.constructor', undefined],
  ])('give %j its origin', (path, origin) => {
    expect(load().originOf(path)).toEqual(origin);
  });

  test('share nothing with the defaults, and keep what is no data', () => {
    const given = { list: [{ a: 1 }], since: new Date(0), log: Math.max, token: undefined };
    const { config } = loadConfig({ defaults: given, env: envOf({ APP_TOKEN: '1' }) });
    expect(config).toEqual({ ...given, token: '1' });
    expect(config.list[0]).not.toBe(given.list[0]);
  });

  test('take __proto__ for a key', () => {
    const { config, warnings } = loadConfig({
      files: [file('a.json', '{"__proto__": {"a": 1}}'), file('b.yini', '^ __proto__\nb = 2')],
      env: envOf({ APP_CONSTRUCTOR__PROTOTYPE__C: '3' }),
    });
    expect(JSON.stringify(config)).toBe('{"__proto__":{"a":1,"b":2}}');
    expect([config.a, {}.a, {}.c, warnings.length]).toEqual([undefined, undefined, undefined, 1]);
  });

  test('warn of a file that departs from the type of a default', () => {
    const files = [file('text.ini', '[Server]\nport = 80')];
    expect(loadConfig({ defaults, files }).warnings).toMatchObject([
      { code: 'CONFIG-changed-type', path: 'Server.port', range: { start: { line: 2 } } },
    ]);
  });

  test('take a file by its URL', () => {
    const path = file('a b.yini', 'a = 1');
    const files = [pathToFileURL(path), { path: pathToFileURL(`${path}.no`), optional: true }];
    expect(loadConfig({ files }).originOf('a')).toMatchObject({ file: path });
  });

  test('are read in the edition that is asked for', () => {
    const files = [file('draft.yini', 'a = None')];
    expect(loadConfig({ files, spec: 'rc8-draft' }).config).toEqual({ a: null });
    expect(errorOf({ files }).message).toContain('rc8-draft');
  });

  test('read a file in the format that it is given, or that its content shows', () => {
    const files = [{ path: file('a.txt', 'a: 1'), format: 'yaml' }, file('b.txt', '{"b": 2}')];
    expect(loadConfig({ files }).config).toEqual({ a: 1, b: 2 });
  });
});

test('the faults of all files come in one error, with none that is only a guess', () => {
  mkdirSync(join(folder, 'folder.yini'));
  const options = {
    files: [
      file('sound.yini', 'port = "x"'),
      join(folder, 'absent.yini'),
      { path: join(folder, 'folder.yini'), optional: true },
      file('broken.yini', '\nhost = x'),
      file('list.json', '[]'),
    ],
    env: envOf({ APP_OTHER: '1' }),
    schema: z.object({ port: z.number(), host: z.string(), name: z.string() }),
  };
  expect(placesOf(options)).toEqual([
    'CONFIG-invalid-value sound.yini 1',
    'CONFIG-unreadable absent.yini',
    'CONFIG-unreadable folder.yini',
    'YINI-4.3a broken.yini 2',
    'CONFIG-not-an-object list.json',
  ]);
  expect(errorOf({ ...options, limits: { diagnostics: 1 } }).diagnostics).toMatchObject([
    { path: 'port' },
    { name: 'too-many-diagnostics', severity: 'error' },
  ]);
});

describe('without a schema, a variable', () => {
  const load = (value, text) =>
    loadConfig({ defaults: { key: value }, env: envOf({ APP_KEY: text }) }).config.key;

  // prettier-ignore
  test.each([
    ['x', '007', '007'], ['x', '"a"', '"a"'], ['x', '', ''], ['x', '[1]', '[1]'], [null, '1', '1'],
    [1, '007', 7], [1, ' -0.5 ', -0.5], [1, '0x1F', 31], [1, '9007199254740993', 9007199254740993n],
    [1n, '2', 2n], [true, 'OFF', false], [false, '1', true],
    [['a'], '1, 2', ['1', '2']], [[0], '1,2', [1, 2]], [['a'], '', []],
    [[], '["a\\n", 1]', ['a\n', 1]], [[], "['a']", ['a']], [{ a: 1 }, '{ b: 2 }', { a: 1, b: 2 }],
  ])('in place of %p reads %j', (value, text, expected) => {
    expect(load(value, text)).toEqual(expected);
  });

  // prettier-ignore
  test.each([
    [1, 'abc'], [1, ''], [1, '80 // x'], [1, '80\nb = 1'], [1, 'null'], [true, '2'],
    [[0], '1,x'], [[], '[1'], [[], '[1], "b": [2]'], [{ a: 1 }, 'x'],
  ])('in place of %p cannot be %j', (value, text) => {
    expect(() => load(value, text)).toThrow('error[CONFIG-wrong-type]: APP_KEY must hold');
  });
});

describe('the name of a variable', () => {
  const defaults = { Server: { maxAge: 1, 'read-only': 1, hosts: [{ port: 1 }] }, a: 1, A: 1 };
  const load = (name, prefix = 'APP_') =>
    loadConfig({ defaults, env: { prefix, variables: { [name]: '2' } } });

  test.each([
    ['APP_server__MAXAGE', 'Server.maxAge'],
    ['APP_SERVER__READ_ONLY', 'Server.read-only'],
    ['APP_SERVER__HOSTS__0__PORT', 'Server.hosts[0].port'],
    ['APP_a', 'a'],
  ])('%s sets %s', (variable, path) => {
    expect(load(variable).originOf(path)).toEqual({ source: 'env', variable });
    expect(load(variable, 'APP').originOf(path)).toEqual({ source: 'env', variable });
  });

  test.each([
    ['APP_SEVRER__MAX_AGE', 'Server.maxAge'],
    ['APP_SERVER_MAXAGE', 'Server.maxAge'],
    ['APP_MAXAGE', 'Server.maxAge'],
    ['APP_SERVER__MAXAGE__X__Y__Z__W', undefined],
    ['APP_ZZZ', undefined],
  ])('%s draws a warning that offers %s', (variable, path) => {
    const { config, warnings } = load(variable);
    expect(config).toEqual(defaults);
    expect(warnings.map((each) => [each.code, each.variable, each.path])).toEqual([
      ['CONFIG-unknown-variable', variable, path],
    ]);
  });

  test.each([
    [{ port: 1, Port: 1 }, { APP_PORT: '2' }],
    [{ port: 1 }, { APP_PORT: '2', APP_port: '3' }],
  ])('must leave no doubt: %j, %j', (defaults, variables) => {
    expect(errorOf({ defaults, env: envOf(variables) }).code).toBe('CONFIG-ambiguous-variable');
  });
});

const SCHEMAS = {
  zod: z.object({
    Db: z.strictObject({
      userName: z.string(),
      pin: z.string().min(3).optional(),
      port: z.int().max(65535).optional(),
      tls: z.boolean().optional(),
      level: z.enum(['low', 'high']).optional(),
      ports: z.array(z.number()).min(1).optional(),
      size: z.union([z.number(), z.literal('auto')]).optional(),
    }),
  }),
  valibot: v.object({
    Db: v.strictObject({
      userName: v.string(),
      pin: v.optional(v.pipe(v.string(), v.minLength(3))),
      port: v.optional(v.pipe(v.number(), v.integer(), v.maxValue(65535))),
      tls: v.optional(v.boolean()),
      level: v.optional(v.picklist(['low', 'high'])),
      ports: v.optional(v.array(v.number())),
      size: v.optional(v.union([v.number(), v.literal('auto')])),
    }),
  }),
  'a JSON Schema': {
    properties: {
      Db: {
        type: 'object',
        required: ['userName'],
        additionalProperties: false,
        properties: {
          userName: { type: 'string' },
          pin: { type: 'string', minLength: 3 },
          port: { type: 'integer', maximum: 65535 },
          tls: { type: 'boolean' },
          level: { enum: ['low', 'high'] },
          ports: { type: 'array', items: { type: 'number' } },
          size: { anyOf: [{ type: 'number' }, { const: 'auto' }] },
        },
      },
    },
  },
};

describe.each(Object.entries(SCHEMAS))('with %s', (_library, schema) => {
  const defaults = { Db: { userName: 'a' } };

  test('variables set keys that only the schema has, in its types', () => {
    const env = envOf({
      APP_DB__USERNAME: 'true',
      APP_DB__PIN: '007',
      APP_DB__PORT: '80',
      APP_DB__TLS: '1',
      APP_DB__PORTS: '1,2',
      APP_DB__SIZE: '5',
      APP_DB__LEVLE: 'low',
    });
    const { config, warnings } = loadConfig({ schema, env });
    expect(config).toEqual({
      Db: { userName: 'true', pin: '007', port: 80, tls: true, ports: [1, 2], size: 5 },
    });
    expect(warnings).toMatchObject([{ message: expect.stringContaining('APP_DB__LEVEL?') }]);
  });

  test('the schema wins over the type of what is replaced', () => {
    const defaults = { Db: { userName: 1, port: '1', size: 1 } };
    const env = envOf({ APP_DB__USERNAME: '007', APP_DB__PORT: '2', APP_DB__SIZE: 'auto' });
    expect(loadConfig({ schema, defaults, env }).config).toEqual({
      Db: { userName: '007', port: 2, size: 'auto' },
    });
  });

  test('each fault stands where its value came from', () => {
    const first = file('first.yini', '^ Db\nport = 1\nprot = 1');
    const second = file('second.yini', '^ Db\n\nport = 70000');
    const error = errorOf({
      schema,
      defaults: { Db: { userName: 1 } },
      files: [first, second],
      env: envOf({ APP_DB__TLS: 'perhaps' }),
    });
    expect(
      error.diagnostics.map(({ path, rendered }) => [path, /--> (.*)/.exec(rendered)![1]]),
    ).toEqual([
      ['Db.userName', 'the defaults'],
      ['Db.prot', expect.stringContaining(`${first}:3:`)],
      ['Db.port', `${second}:3:8`],
      ['Db.tls', 'the variable APP_DB__TLS'],
    ]);
    expect(error.message).toContain('3 | port = 70000\n  |        ^^^^^');
    expect(error).toBeInstanceOf(ConfigError);
  });

  test('a missing key names the variable that would set it', () => {
    const error = errorOf({ schema, files: [file('bare.yini', '\n^ Db')], env: envOf({}) });
    expect(error).toMatchObject({ line: 2, help: expect.stringContaining('APP_DB__USERNAME') });
    expect(errorOf({ schema, env: envOf({ APP_DB__PORT: '1' }) }).variable).toBeUndefined();
  });

  test.each([
    ['APP_DB__PORT', '77777', /77777/, '65535'],
    ['APP_DB__PORT', '0x12FD1', /12FD1|77777/, '65535'],
    ['APP_DB__PORT', '1.25', /1\.25/, 'int'],
    ['APP_DB__PORT', 'hunter2', /hunter/, 'APP_DB__PORT'],
    ['APP_DB__PIN', '42', /42/, '3'],
    ['APP_DB__LEVEL', 'hihg', /hihg|did you mean/, 'low'],
    ['APP_DB__SIZE', 'hunter2', /hunter/, 'APP_DB__SIZE'],
    ['APP_DB__PORTS', '[1, "hunter2"]', /hunter/, 'ports[1]'],
    ['APP_DB', 'hunter2', /hunter/, 'APP_DB'],
    ['APP_DB', '{"hunter2": 1}', /hunter/, 'Db has an entry'],
    ['APP_DB', '{"port": "hunter2"}', /hunter/, 'port'],
    ['APP_DB__LEVEL', 'HIGH', /HIGH/, 'low'],
  ])('%s=%s is refused and not shown', (variable, text, secret, told) => {
    const error = errorOf({ schema, defaults, env: envOf({ [variable]: text }) });
    expect(error).toMatchObject({ variable, message: expect.stringContaining(told) });
    expect(error.message + JSON.stringify([error, error.diagnostics])).not.toMatch(secret);
  });
});

describe('a Standard Schema', () => {
  test.each([
    z.object({ a: z.number().default(1), b: z.string().transform((text) => text.split(':')) }),
    v.object({
      a: v.optional(v.number(), 1),
      b: v.pipe(
        v.string(),
        v.transform((text) => text.split(':')),
      ),
    }),
  ])('gives its defaults and transforms, with their origins', (schema) => {
    const { config, originOf } = loadConfig({ schema, env: envOf({ APP_B: '1:2' }) });
    expect(config).toEqual({ a: 1, b: ['1', '2'] });
    expect([originOf('a'), originOf('b[1]')]).toEqual([
      { source: 'default' },
      { source: 'env', variable: 'APP_B' },
    ]);
  });

  test('can have keys that depend on another variable', () => {
    const schema = z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('file') }),
      z.object({ kind: z.literal('web'), delay: z.number() }),
    ]);
    const env = envOf({ APP_DELAY: '1', APP_KIND: 'web' });
    expect(loadConfig({ schema, env })).toMatchObject({ config: { delay: 1 }, warnings: [] });
  });

  test.each(['key', 'other'])('cannot show a secret in a message of its own about %s', (key) => {
    const schema = z.object({ key: z.string(), other: z.number() }).superRefine((data, context) => {
      context.addIssue({ code: 'custom', path: [key], message: `${JSON.stringify(data)} is weak` });
    });
    const error = errorOf({ schema, defaults: { other: 1 }, env: envOf({ APP_KEY: 'hun"ter2' }) });
    expect(error.message).toContain(`${key} does not fit the schema`);
    expect(error.message + JSON.stringify([error, error.diagnostics])).not.toContain('ter2');
  });

  const refusing = (wording) =>
    z.string().refine(() => false, { error: ({ input }) => wording(input) });

  test.each([
    ['a part', refusing((url) => `${new URL(url).password} is weak`), /hunter/],
    ['its start', refusing((url) => `${url.slice(0, 2)}… is unknown`), /pg/],
    ['an encoding', refusing((url) => `cannot use ${btoa(url)}`), /cGc6/],
    [
      'what only it causes',
      z.string().refine((url) => !url.includes('hunter2'), 'no hunter'),
      /hunter/,
    ],
    ["a parser's excerpt", z.string().transform((url) => JSON.parse(url)), /pg:/],
    ['a throw', v.pipe(v.string(), v.transform(BigInt)), /hunter/],
  ])('cannot show a secret by %s', (_way, key, secret) => {
    const schema = key instanceof z.ZodType ? z.object({ key }) : v.object({ key });
    const error = errorOf({ schema, env: envOf({ APP_KEY: 'pg://me:hunter2@db.example/orders' }) });
    expect(error).toMatchObject({ variable: 'APP_KEY', path: 'key' });
    expect(error.message).toContain('key does not fit the schema');
    expect(JSON.stringify([error.message, error.diagnostics])).not.toMatch(secret);
  });

  test('keeps a message that only happens to have the words of a variable', () => {
    const schema = z.object({
      user: z.string(),
      stage: z.enum(['production', 'test']),
      url: refusing(() => 'must be a postgres address'),
    });
    const env = envOf({ APP_USER: 'production', APP_URL: 'postgresql://db' });
    expect(errorOf({ schema, defaults: { stage: '' }, env }).diagnostics).toMatchObject([
      { message: expect.stringContaining('"production"') },
      { message: 'url: must be a postgres address' },
    ]);
  });

  test('shows no key of a map that a variable holds, but those of a file', () => {
    const schema = z.object({ roles: z.record(z.string(), z.enum(['admin'])) });
    const files = [file('roles.yini', 'roles = { guest: 1 }')];
    const error = errorOf({ schema, files, env: envOf({ APP_ROLES: '{"sk-123": "root"}' }) });
    expect(error.diagnostics.map(({ path }) => path)).toEqual(['roles.guest', 'roles']);
    expect(error.message).not.toContain('sk-123');
  });

  test('blames each value that a transform throws at, and still finds the other faults', () => {
    const url = z.string().transform((text) => new URL(text));
    const schema = z.object({ Web: z.object({ a: url, b: url, c: url, port: z.number() }) });
    const files = [file('urls.yini', '^ Web\na = "x"\nb = "http://b"\nport = "1"')];
    const options = { schema, files, env: envOf({ APP_WEB__C: 'y' }) };
    expect(errorOf(options).diagnostics.map(({ path }) => path)).toEqual([
      'Web.a',
      'Web.port',
      'Web.c',
    ]);
    expect(errorOf(options).message).toContain('Web.a: Invalid URL');
  });

  test('offers a variable for a key of an object that is missing', () => {
    const schema = z.object({ Db: z.object({ url: z.string() }) });
    expect(errorOf({ schema, env: envOf({}) }).help).toContain('such as APP_DB__URL');
  });

  test('takes no text for an object', () => {
    const schema = v.object({ Db: v.optional(v.object({ a: v.optional(v.number()) })) });
    expect(errorOf({ schema, env: envOf({ APP_DB: 'x' }) }).variable).toBe('APP_DB');
  });
});

describe('a JSON Schema', () => {
  test.each([{}, { port: 1 }])('that names no type lets no variable slip by: %j', (defaults) => {
    const schema = { properties: { port: { maximum: 65535 }, name: { pattern: '^a' } } };
    const env = envOf({ APP_PORT: '70000', APP_NAME: 'b' });
    expect(placesOf({ schema, defaults, env })).toEqual([
      'SCHEMA-wrong-pattern APP_NAME',
      'SCHEMA-out-of-range APP_PORT',
    ]);
  });

  test('fills in its defaults, under those of the program', () => {
    const port = { $ref: '#/$defs/port' };
    const schema = {
      $defs: { port: { default: 80 } },
      required: ['Server'],
      properties: {
        name: { default: 'schema' },
        workers: { default: 1 },
        Server: { allOf: [{ properties: { port } }] },
        Tls: { properties: { port } },
        peers: { items: { properties: { port } } },
        either: { anyOf: [{ default: 1 }, { default: 2 }] },
        next: { $ref: '#/$defs/port', default: 81 },
      },
    };
    const defaults = { name: 'program', peers: [{}, { port: 1 }] };
    const { config, originOf } = loadConfig({ schema, defaults, env: envOf({ APP_WORKERS: '2' }) });
    expect(config).toEqual({
      name: 'program',
      workers: 2,
      Server: { port: 80 },
      peers: [{ port: 80 }, { port: 1 }],
      next: 81,
    });
    expect(originOf('Server.port')).toEqual({ source: 'default' });
  });

  test('that refers to itself makes a default once', () => {
    const schema = { properties: { next: { $ref: '#', default: {} } } };
    expect(loadConfig({ schema }).config).toEqual({ next: {} });
  });

  test('is itself blamed for a default that does not fit', () => {
    const schema = { properties: { A: { properties: { b: { maximum: 1, default: 2 } } } } };
    const error = errorOf({ schema, files: [file('section.yini', '^ A')] });
    expect(error.message).toContain('--> the defaults');
  });

  test('can be a file, whose own faults have their place', () => {
    const schemaFile = file('s.yaml', 'properties:\n  a: { maximum: x }');
    expect(placesOf({ schemaFile })).toEqual(['SCHEMA-invalid s.yaml 2']);
  });
});

test.each([
  [{ file: ['a.yini'] }, 'file is no option'],
  [{ files: 'a.yini' }, 'files must be an array'],
  [{ files: [{ name: 'a.yini' }] }, 'files[0] must be a path'],
  [{ defaults: [] }, 'defaults must be a plain object'],
  [{ env: { prefix: 'APP_' } }, 'variables: process.env'],
  [{ schema: 1 }, 'schema must be'],
  [{ schema: z.object({}).refine(async () => true) }, 'asynchronous'],
])('a wrong call is a TypeError: %#', (options, words) => {
  expect(() => loadConfig(options)).toThrow(
    expect.objectContaining({ name: 'TypeError', message: expect.stringContaining(words) }),
  );
});

describe('a key inside a variable', () => {
  const defaults = { map: { known: 1 } };
  const allOf = (options) => {
    try {
      return loadConfig(options).warnings;
    } catch (error) {
      return (error as ConfigError).diagnostics;
    }
  };
  const map = (inner) => ({ properties: { map: inner } });
  const long = `hunter2${'x'.repeat(100_000)}`;
  const fromJson = z.string().transform((text) => JSON.parse(text));
  const inCapitals = (object) =>
    Object.fromEntries(Object.keys(object).map((key) => [key.toUpperCase(), 'x']));

  // prettier-ignore
  test.each([
    ['a guess', { APP_MAP: '{"hunter2": 1}', APP_MAP__HUNTER: '1' }, undefined, 'unknown-variable'],
    ['a guess across levels', { APP_MAP: '{"hunter2": 1}', APP_HUNT: '1' }, undefined, 'unknown-variable'],
    ['a guess with a map', { APP_MAP: '{"hunter2": 1}', APP_MAP__HUNTER: '1' }, z.object({ map: z.record(z.string(), z.number()) }), 'unknown-variable'],
    ['a choice of keys', { APP_MAP: '{"hunter2": 1, "Hunter2": 1}', APP_MAP__HUNTER2: '1' }, undefined, 'ambiguous-variable'],
    ['the path of a wrong type', { APP_MAP: '{"hunter2": 1}', APP_MAP__HUNTER2: 'x' }, undefined, 'wrong-type'],
    ['the reasons of a choice', { APP_MAP: `{"${long}": 1}` }, map({ anyOf: [1, 2].map((minProperties) => ({ minProperties, additionalProperties: false })) }), 'invalid-value'],
    ['the help for a missing key', { APP_MAP: '{"hunter2": 1}' }, map({ required: ['hunter'] }), 'missing-key'],
    ['the path into parsed text', { APP_TEXT: '{"hunter2": 1}' }, z.object({ text: fromJson.pipe(z.strictObject({})) }), 'invalid-value'],
    ['the path of a respelt key', { APP_MAP: '{"hunter2": 1}' }, z.object({ map: z.preprocess(inCapitals, z.record(z.string(), z.number())) }), 'invalid-value'],
    ['a message, with escapes', { APP_MAP: '{"a\\nhunter2": 1}' }, z.object({ map: z.any().superRefine((object, context) => context.addIssue(JSON.stringify(Object.keys(object)))) }), 'invalid-value'],
    ['an error of our own', { APP_TEXT: long }, z.object({ text: z.string().refine((text) => text !== long) }), 'invalid-value'],
  ])('does not show in %s', (_place, variables, schema, name) => {
    const diagnostics = allOf({ defaults, env: envOf(variables), schema });
    expect(diagnostics.map((each) => each.name)).toContain(name);
    const said = JSON.stringify(diagnostics).replaceAll(/APP_MAP__HUNTER2(?=\W)|map\.HUNTER2(?= that|")/g, (own) => ('APP_MAP__HUNTER2' in variables ? '' : own));
    expect(said).not.toMatch(/hunter2/i);
  });

  test.each([
    ['the defaults', { defaults }],
    ['a JSON Schema', { schema: map({ properties: { known: true } }) }],
    ['a Standard Schema', { schema: z.object({ map: z.object({ known: z.number() }) }) }],
  ])('is offered as a guess if %s name it too', (_source, options) => {
    const env = envOf({ APP_MAP: '{"known": 1}', APP_MAP__KNWON: '1' });
    expect(allOf({ ...options, env })[0].message).toContain('did you mean APP_MAP__KNOWN?');
  });
});

describe('many variables', () => {
  const numbered = (name: string, value) =>
    Object.fromEntries(Array.from({ length: 300 }, (_, n) => [name.replace('#', `${n}`), value]));

  test.each([
    ['at a fault each', v.object({ name: v.string(), port: v.number() })],
    [
      'inside a choice each',
      v.pipe(
        v.object({ name: v.string(), port: v.any() }),
        v.check(({ port }) => port === 80),
      ),
    ],
  ])('%s take their types in a few runs of the schema', (_where, section) => {
    const { validate } = v.object(numbered('s#', section))['~standard'];
    const counted = jest.fn(validate);
    const { config } = loadConfig({
      env: envOf({ ...numbered('APP_S#__NAME', '7'), ...numbered('APP_S#__PORT', '80') }),
      schema: { '~standard': { validate: counted } },
    });
    expect(config).toEqual(numbered('s#', { name: '7', port: 80 }));
    expect(counted.mock.calls.length).toBeLessThan(30);
  });
});

test('a variable that sets one item keeps the other items of the variable that sets the list', () => {
  const { config } = loadConfig({
    defaults: { list: [1] } as object,
    env: envOf({ APP_LIST: '1,2', APP_LIST__0: '5' }),
    schema: v.object({ list: v.array(v.string()) }),
  });
  expect(config.list).toEqual(['5', '2']);
});

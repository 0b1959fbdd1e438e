import { parse, YiniParseError, type ParseOptions } from '../index';
import * as reader from '../yini/reader';
import { thrownBy } from './test-support/thrown-by';

const CLEAN = '^ App\nport = 80\n/END\n';
const WARNING = '^ App\nport = 80\nport = 81\n/END\n';
const ERROR = '^ App\nport = 80\nhost = localhost\n/END\n';
const WARNING_THEN_ERROR = '^ App\nport = 80\nport = 81\nhost = localhost\n/END\n';
const DATA = { App: { port: 80 } };

let printed: jest.SpyInstance;
beforeEach(() => (printed = jest.spyOn(console, 'error').mockImplementation(() => {})));
afterEach(() => jest.restoreAllMocks());

describe('the data', () => {
  test('is made of ordinary objects', () => {
    const data = parse(CLEAN);
    expect(data).toStrictEqual(DATA);
    expect(Object.getPrototypeOf(data.App)).toBe(Object.prototype);
  });

  test.each(['includeMetadata', 'includeDiagnostics', 'includeTiming'])(
    'comes with meta under %s',
    (option) => {
      expect(parse(CLEAN, { [option]: true })).toEqual({ result: DATA, meta: expect.any(Object) });
    },
  );
});

describe('arguments', () => {
  test('may be given by position', () => {
    expect(() => parse('a = 1', true)).toThrow(YiniParseError);
    expect(parse(ERROR, true, 'ignore-errors')).toEqual(DATA);
    expect(parse(CLEAN, true, undefined, true).meta.mode).toBe('strict');
    expect(parse(CLEAN, undefined, undefined, true).meta.mode).toBe('lenient');
  });

  test.each([{}, { unknown: 1 }, { strictMode: undefined, throwOnError: undefined }])(
    '%p means the defaults',
    (options) => {
      expect(parse('a = 1', options)).toEqual({ a: 1 });
      expect(() => parse(ERROR, options)).toThrow(YiniParseError);
    },
  );

  test.each([
    'strictMode',
    'failLevel',
    'throwOnError',
    'onDuplicateKey',
    'requireDocTerminator',
    'treatEmptyValueAsNull',
    'includeMetadata',
    'includeDiagnostics',
    'includeTiming',
    'preserveUndefinedInMeta',
    'logDiagnostics',
    'quiet',
    'silent',
    'spec',
    'bigIntegers',
    'engine',
    'limits',
    'encoding',
  ])('a bad %s is a TypeError that names it', (option) => {
    for (const value of ['nonsense', 3, null]) {
      const error = thrownBy(() => parse(CLEAN, { [option]: value }));
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch(new RegExp(`^${option} must be`));
    }
  });

  test.each([
    [[undefined], 'text must be a string, not undefined'],
    [[new Uint8Array()], 'text must be a string, not an object'],
    [[CLEAN, 'strict'], 'strictMode must be true or false, not "strict"'],
    [[CLEAN, null], 'options must be an object, not null'],
    [[CLEAN, []], 'options must be an object, not an array'],
    [[CLEAN, {}, 'errors'], 'failLevel and includeMetadata belong inside it'],
    [[CLEAN, { limits: { depth: 0 } }], 'limits.depth must be'],
  ])('%p is refused', (args, message) => {
    expect(() => Reflect.apply(parse, undefined, args)).toThrow(message);
  });
});

describe('what throws', () => {
  test.each<[ParseOptions, { warning: boolean; error: boolean }]>([
    [{}, { warning: false, error: true }],
    [{ includeTiming: true }, { warning: false, error: true }],
    [{ silent: true }, { warning: false, error: true }],
    [{ includeMetadata: true }, { warning: false, error: false }],
    [{ includeDiagnostics: true }, { warning: false, error: false }],
    [{ logDiagnostics: true }, { warning: false, error: false }],
    [
      { strictMode: true, includeMetadata: true },
      { warning: true, error: true },
    ],
    [
      { strictMode: true, throwOnError: false },
      { warning: false, error: false },
    ],
    [{ failLevel: 'ignore-errors' }, { warning: false, error: false }],
    [
      { failLevel: 'errors', includeMetadata: true },
      { warning: false, error: true },
    ],
    [{ failLevel: 'warnings-and-errors' }, { warning: true, error: true }],
    [
      { failLevel: 2, throwOnError: false },
      { warning: false, error: false },
    ],
    [{ failLevel: 0 }, { warning: false, error: false }],
    [{ failLevel: 1 }, { warning: false, error: true }],
    [{ failLevel: 2 }, { warning: true, error: true }],
  ])('under %j: %j', (options, expected) => {
    const throws = (text: string): boolean => {
      try {
        parse(text, options);
        return false;
      } catch (error) {
        if (error instanceof YiniParseError) return true;
        throw error;
      }
    };
    expect({ warning: throws(WARNING), error: throws(ERROR) }).toEqual(expected);
  });
});

describe('the error', () => {
  test('is the first error, and carries every fault', () => {
    const error = thrownBy(() => parse(WARNING_THEN_ERROR));
    expect({ ...error }).toStrictEqual({
      name: 'YiniSyntaxError',
      type: 'Syntax-Error',
      typeKey: 'syntax_error',
      sourceType: 'Inline',
      line: 4,
      column: 8,
      endLine: 4,
      endColumn: 17,
      rule: 'YINI-4.3a',
      ruleName: 'unquoted-string',
      hint: 'write host = "localhost"',
      help: 'write host = "localhost"',
      diagnostics: [
        expect.objectContaining({ severity: 'warning', ruleName: 'duplicate-key', line: 3 }),
        expect.objectContaining({ severity: 'error', ruleName: 'unquoted-string', line: 4 }),
      ],
    });
    expect(error.message).toMatch(
      /^Syntax Error in inline YINI content:4:8: .+\nwrite host = "localhost"$/,
    );
    expect(error.stack).toMatch(/^YiniSyntaxError: Syntax Error in/);
  });

  test('may be a warning, with advice and hint on later lines', () => {
    const error = thrownBy(() => parse(WARNING_THEN_ERROR, { failLevel: 'warnings-and-errors' }));
    expect(error).toMatchObject({ name: 'YiniSyntaxError', type: 'Syntax-Warning', line: 3 });
    expect(error.message.split('\n')).toEqual([
      expect.stringMatching(/^Syntax Warning in inline YINI content:3:1: /),
      'already set on line 2',
      error.hint,
    ]);
  });

  test('is an internal one if the reader crashes', () => {
    const cause = new RangeError('out of memory');
    jest.spyOn(reader, 'readYini').mockImplementation(() => {
      throw cause;
    });
    expect(thrownBy(() => parse(CLEAN, { throwOnError: false }))).toMatchObject({
      name: 'YiniInternalError',
      type: 'Internal-Error',
      message: 'Internal Error in inline YINI content: out of memory',
      cause,
    });
  });

  test('can be made by a caller', () => {
    const details = {
      type: 'Syntax-Error',
      typeKey: 'syntax_error',
      sourceType: 'File',
      fileName: 'app.yini',
      message: 'mine',
    } as const;
    expect(new YiniParseError(details)).toMatchObject({ ...details, diagnostics: [] });
  });
});

describe('options that reach the reader', () => {
  test.each<[string, ParseOptions, unknown]>([
    [WARNING, { onDuplicateKey: 'overwrite', strictMode: true }, { App: { port: 81 } }],
    [WARNING, { onDuplicateKey: 'error', throwOnError: false }, DATA],
    ['^ A', { requireDocTerminator: 'optional', strictMode: true }, { A: {} }],
    ['a =', {}, { a: null }],
    ['a =', { treatEmptyValueAsNull: 'disallow', throwOnError: false }, {}],
    ['a = #10', {}, { a: 16 }],
    ['a = #10', { spec: 'rc6' }, { a: null }],
    ['a = [#10]', { spec: 'rc5' }, { a: [16] }],
    ['a = 9007199254740993', { bigIntegers: 'number' }, { a: 9007199254740992 }],
    [CLEAN, { engine: 'reference' }, DATA],
  ])('%j under %j', (text, options, data) => {
    expect(parse(text, options)).toEqual(data);
  });

  test.each<[string, ParseOptions, string]>([
    ['a = 1', { requireDocTerminator: 'required' }, 'missing-terminator'],
    ['a = 9007199254740993', { bigIntegers: 'error' }, 'unsafe-integer'],
    ['a = [[1]]', { limits: { depth: 1 } }, 'nesting-depth'],
  ])('%j fails under %j', (text, options, ruleName) => {
    expect(thrownBy(() => parse(text, options)).ruleName).toBe(ruleName);
  });
});

describe('printing', () => {
  test.each<[ParseOptions, string[]]>([
    [{ throwOnError: false }, []],
    [{ logDiagnostics: true }, ['warning', 'error']],
    [{ logDiagnostics: true, quiet: true }, ['error']],
    [{ logDiagnostics: true, silent: true }, []],
  ])('under %j shows %j', (options, severities) => {
    const warned = jest.spyOn(console, 'warn').mockImplementation(() => {});
    parse(WARNING_THEN_ERROR, options);
    const shownBy = (spy) => spy.mock.calls.map(([text]) => text.split('[')[0]);
    expect(shownBy(warned)).toEqual(severities.filter((each) => each === 'warning'));
    expect(shownBy(printed)).toEqual(severities.filter((each) => each === 'error'));
    warned.mockRestore();
  });

  test('comes before the throw', () => {
    expect(() => parse(ERROR, { logDiagnostics: true, strictMode: true })).toThrow(YiniParseError);
    expect(printed.mock.calls).toEqual([[expect.stringContaining('inline YINI content:3:8')]]);
  });
});

import { createHash } from 'node:crypto';
import { parse, type ParseOptions, type ResultMetadata } from '../index';
import { VERSION } from '../version';

const TEXT = `@yini
^ A
name = "😀"
name = "twice"
^^ B
object = { big: 9007199254740993 }
^^^ C
^^ D
host = localhost
/END
`;

function metaOf(options: ParseOptions, text = TEXT): ResultMetadata {
  return parse(text, { throwOnError: false, ...options }).meta;
}

test('describes the run, the source and the structure', () => {
  const isoTime = expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/);
  expect(metaOf({ includeMetadata: true })).toStrictEqual({
    parserVersion: VERSION,
    metaSchemaVersion: '1.1.1',
    mode: 'lenient',
    totalErrors: 1,
    totalWarnings: 1,
    totalMessages: 2,
    runStartedAt: isoTime,
    runFinishedAt: isoTime,
    durationMs: expect.any(Number),
    preservesOrder: true,
    orderGuarantee: 'implementation-defined',
    source: {
      sourceType: 'inline',
      hasDocumentTerminator: true,
      hasYiniMarker: true,
      lineCount: 11,
      byteSize: null,
      sha256: createHash('sha256').update(TEXT).digest('hex'),
    },
    structure: {
      maxDepth: 3,
      sectionCount: 4,
      memberCount: 2,
      keysParsedCount: null,
      sectionNamePaths: ['A', 'A.B', 'A.B.C', 'A.D'],
    },
  });
});

test('survives JSON', () => {
  const meta = metaOf({ includeDiagnostics: true, includeTiming: true });
  expect(JSON.parse(JSON.stringify(meta))).toEqual(meta);
});

test('keeps undefined values only when asked', () => {
  const undefinedKeysUnder = (preserveUndefinedInMeta: boolean): string[] => {
    const meta = metaOf({ includeDiagnostics: true, includeTiming: true, preserveUndefinedInMeta });
    const keys: string[] = [];
    JSON.stringify(meta, (key, value) => (value === undefined ? void keys.push(key) : value));
    return keys;
  };
  expect(undefinedKeysUnder(false)).toEqual([]);
  expect(undefinedKeysUnder(true)).toEqual(['orderNotes', 'fileName', 'advice', 'phase0']);
});

test('lists the diagnostics and the options', () => {
  const effective = {
    strictMode: false,
    failLevel: 'auto',
    onDuplicateKey: 'warn-and-keep-first',
    requireDocTerminator: 'optional',
    treatEmptyValueAsNull: 'allow',
    includeMetadata: false,
    includeDiagnostics: true,
    includeTiming: false,
    preserveUndefinedInMeta: false,
    quiet: false,
  };
  const { diagnostics, source } = parse(TEXT, { includeDiagnostics: true }).meta;
  expect(source.lineCount).toBe(11);
  expect(diagnostics).toStrictEqual({
    errors: {
      errorCount: 1,
      payload: [expect.objectContaining({ typeKey: 'syntax_error', line: 9, column: 8 })],
    },
    warnings: {
      warningCount: 1,
      payload: [
        {
          typeKey: 'syntax_warning',
          message: expect.stringContaining('name'),
          advice: 'already set on line 3',
          hint: expect.any(String),
          help: expect.any(String),
          line: 4,
          column: 1,
          endLine: 4,
          endColumn: 5,
          rule: 'YINI-4.1',
          ruleName: 'duplicate-key',
        },
      ],
    },
    notices: { noticeCount: 0, payload: [] },
    infos: { infoCount: 0, payload: [] },
    failLevel: {
      preferredLevel: 'auto',
      usedLevelKey: 'ignore-errors',
      usedLevelType: '0-Ignore-Errors',
      levelDescription: expect.any(String),
    },
    options: { ...effective, throwOnError: true, logDiagnostics: false, silent: false },
    effectiveOptions: { ...effective, failLevel: 'ignore-errors', effectiveMode: 'lenient' },
  });
});

test.each<[ParseOptions, string, string]>([
  [{ strictMode: true }, 'strict', 'strict'],
  [{ strictMode: true, requireDocTerminator: 'optional' }, 'strict', 'custom'],
  [
    {
      onDuplicateKey: 'error',
      requireDocTerminator: 'required',
      treatEmptyValueAsNull: 'disallow',
    },
    'lenient',
    'strict',
  ],
])('under %j the mode is %s, and in effect %s', (options, mode, effectiveMode) => {
  expect(metaOf({ ...options, includeDiagnostics: true })).toMatchObject({
    mode,
    diagnostics: { effectiveOptions: { effectiveMode, strictMode: effectiveMode === 'strict' } },
  });
});

test.each<[ParseOptions, string]>([
  [{ strictMode: true }, '1-Abort-on-Errors'],
  [{ failLevel: 2 }, '2-Abort-Even-on-Warnings'],
])('under %j the level used is %s', (options, type) => {
  const { diagnostics } = metaOf({ ...options, includeDiagnostics: true });
  expect(diagnostics!.failLevel.usedLevelType).toBe(type);
});

test('gives the time of the one pass as phase2, and 0 for the phases within it', () => {
  const { timing, durationMs } = metaOf({ includeTiming: true });
  const times = Object.entries(timing!).map(([phase, { timeMs }]) => [phase, timeMs]);
  expect(Object.fromEntries(times)).toEqual({
    total: durationMs,
    phase1: 0,
    phase2: durationMs,
    phase3: 0,
    phase4: 0,
  });
});

test('has depth 0 with no section', () => {
  expect(metaOf({ includeMetadata: true }, 'a = 1').structure.maxDepth).toBe(0);
});

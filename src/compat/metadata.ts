import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { isError, type Mode } from '../core/diagnostics/diagnostic';
import { exceedsBytes } from '../core/limits';
import { VERSION } from '../version';
import { editionNamed } from '../yini/edition';
import { rulesOf, type RuleOptions } from '../yini/options';
import { maxDepthOf, type Structure } from '../yini/read/sections';
import type { Reading } from '../yini/reader';
import { payloadOf } from './errors/payload';
import type { Settings } from './settings';
import type { ResultMetadata } from './types';

export interface FileOrigin {
  readonly name: string;
  readonly byteSize: number;
  readonly readMs: number;
}

/** One finished call of `parse` or `parseFile`. */
export interface Run {
  readonly input: string | Uint8Array;
  readonly file: FileOrigin | undefined;
  readonly settings: Settings;
  readonly reading: Reading;
  readonly startedAt: Date;
  readonly finishedAt: Date;
  readonly parseMs: number;
}

type MetaDiagnostics = NonNullable<ResultMetadata['diagnostics']>;

const FAIL_LEVEL_WORDING = {
  'ignore-errors': {
    usedLevelType: '0-Ignore-Errors',
    levelDescription: 'No fault fails the call.',
  },
  errors: {
    usedLevelType: '1-Abort-on-Errors',
    levelDescription: 'An error fails the call.',
  },
  'warnings-and-errors': {
    usedLevelType: '2-Abort-Even-on-Warnings',
    levelDescription: 'An error or a warning fails the call.',
  },
} as const;

export function metadataOf(run: Run): ResultMetadata {
  const { diagnostics, notices, mode, structure } = run.reading;
  const { options } = run.settings;
  const totalErrors = diagnostics.filter(isError).length;
  const meta: ResultMetadata = {
    parserVersion: VERSION,
    metaSchemaVersion: '1.1.1',
    mode,
    totalErrors,
    totalWarnings: diagnostics.length - totalErrors,
    totalMessages: diagnostics.length + notices.length,
    runStartedAt: run.startedAt.toISOString(),
    runFinishedAt: run.finishedAt.toISOString(),
    durationMs: run.parseMs,
    preservesOrder: true,
    orderGuarantee: 'implementation-defined',
    orderNotes: undefined,
    source: sourceOf(run),
    structure: structureOf(structure),
    ...(options.includeDiagnostics && { diagnostics: diagnosticsOf(run) }),
    ...(options.includeTiming && { timing: timingOf(run) }),
  };
  if (!options.preserveUndefinedInMeta) removeUndefined(meta);
  return meta;
}

function sourceOf({ input, file, reading, settings }: Run): ResultMetadata['source'] {
  const isTooLarge = exceedsBytes(input, settings.read.limits.inputBytes);
  return {
    sourceType: file ? 'file' : 'inline',
    fileName: file?.name,
    hasDocumentTerminator: reading.structure.hasTerminator,
    hasYiniMarker: reading.structure.hasMarker,
    lineCount: reading.source.lineCount,
    byteSize: file?.byteSize ?? null,
    sha256: isTooLarge ? null : bytesToHex(sha256(input)),
  };
}

function structureOf(structure: Structure): ResultMetadata['structure'] {
  const openPaths: string[] = [];
  const sectionNamePaths = structure.sections.map(
    ({ name, level }) =>
      (openPaths[level] = level === 1 ? name : `${openPaths[level - 1]}.${name}`),
  );
  return {
    maxDepth: maxDepthOf(structure),
    sectionCount: structure.sections.length,
    memberCount: structure.memberCount,
    keysParsedCount: null,
    sectionNamePaths,
  };
}

function diagnosticsOf({ reading, settings }: Run): MetaDiagnostics {
  const { options, failLevel } = settings;
  const errors = reading.diagnostics.filter(isError).map(payloadOf);
  const warnings = reading.diagnostics.filter((diagnostic) => !isError(diagnostic)).map(payloadOf);
  return {
    errors: { errorCount: errors.length, payload: errors },
    warnings: { warningCount: warnings.length, payload: warnings },
    notices: { noticeCount: reading.notices.length, payload: reading.notices.map(payloadOf) },
    infos: { infoCount: 0, payload: [] },
    failLevel: {
      preferredLevel: options.failLevel,
      usedLevelKey: failLevel,
      ...FAIL_LEVEL_WORDING[failLevel],
    },
    options: { ...options },
    effectiveOptions: effectiveOptionsOf(settings),
  };
}

function effectiveOptionsOf({
  options,
  failLevel,
  read,
}: Settings): MetaDiagnostics['effectiveOptions'] {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Named only to be left out.
  const { logDiagnostics, silent, throwOnError, ...effective } = options;
  const fits = (mode: Mode): boolean =>
    Object.entries(rulesOf(mode, editionNamed(read.spec))).every(
      ([rule, value]) => options[rule as keyof RuleOptions] === value,
    );
  const effectiveMode = (['lenient', 'strict'] as const).find(fits) ?? 'custom';
  return { ...effective, failLevel, strictMode: effectiveMode === 'strict', effectiveMode };
}

/** The reader makes one pass, so there is one figure for the four phases that callers expect. */
function timingOf({ file, parseMs }: Run): ResultMetadata['timing'] {
  return {
    total: { timeMs: parseMs, name: 'Total, without phase0' },
    phase0: file && { timeMs: file.readMs, name: 'Reading the file' },
    phase1: { timeMs: 0, name: 'Lexing (part of phase2)' },
    phase2: { timeMs: parseMs, name: 'Parsing' },
    phase3: { timeMs: 0, name: 'Building a tree (part of phase2)' },
    phase4: { timeMs: 0, name: 'Building the data (part of phase2)' },
  };
}

function removeUndefined(value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  if (Array.isArray(value)) return value.forEach(removeUndefined);
  for (const [key, member] of Object.entries(value)) {
    if (member === undefined) Reflect.deleteProperty(value, key);
    else removeUndefined(member);
  }
}

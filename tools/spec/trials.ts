// Tries each reader of a suite on generated inputs, beside the same reader of the baseline.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual, promisify } from 'node:util';
import type { FormatOptions } from '../../src/formats/codec';
import { YINI_FORMAT } from '../../src/formats/registry';
import { EDITIONS } from '../../src/yini/options';
import { internalFault } from '../generate/command';
import { load, type Baseline } from './baseline';
import { describeDifferences } from './impact';
import { inputsFor } from './inputs';
import { probeOf } from './probe';
import { editionReader, sideOf, textOf, textsOf, type Reader, type Side } from './readers';
import { describeFaults } from './soundness';
import { gapsIn, grammarIn, loadSuites, type Suite } from './suites';

export const SEED = Number(process.env.SEED || 1);
const MOST_SHOWN = 10;

export const CHANGES = {
  gained: 'Accepted now, refused before',
  lost: 'Refused now, accepted before',
  value: 'Another value',
  diagnostics: 'Other diagnostics',
  wording: 'Other wording',
};

export interface Findings {
  /** Of the inputs tried. */
  count: number;
  /** The readers that have faults. */
  readonly faulty: string[];
  /** Of the report. */
  readonly parts: string[];
}

interface Result {
  readonly text: string;
  readonly count: number;
  readonly isEdited: boolean;
  readonly isFaulty: boolean;
}

export function trySuites(suites: readonly Suite[], probeOf: Baseline['probeOf']): Findings[] {
  return suites.map((suite) => tryReaders(suite, probeOf));
}

/** The same in a second process, which runs this file. */
export async function trySuitesAside(
  suites: readonly Suite[],
  { code = '' }: Baseline,
): Promise<Findings[]> {
  const scratch = mkdtempSync(join(tmpdir(), 'yini-spec-'));
  try {
    // Through a pipe, it would wait until this process has nothing else to do.
    const file = join(scratch, 'baseline.js');
    writeFileSync(file, code);
    const words = [...process.execArgv, __filename, file, ...suites.map(({ format }) => format)];
    const { stdout } = await promisify(execFile)(process.execPath, words, { maxBuffer: Infinity });
    return JSON.parse(stdout) as Findings[];
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function readersOf(suite: Suite): Reader[] {
  const { format, cases, folders, editions = [undefined, ...EDITIONS] } = suite;
  if (format === YINI_FORMAT.name) return editions.map((spec) => editionReader(spec, suite));
  const picked = cases.map((each) => {
    const options = { settings: each.options.settings } as FormatOptions;
    return { each, options, grammar: probeOf(format, options).grammarFor(textOf(each)) };
  });
  return folders.flatMap((name): Reader | [] => {
    const own = picked.filter(({ grammar }) => grammar?.tables === grammarIn(name).tables);
    if (own.length === 0) return [];
    const { options } = own.find(({ options }) => options.settings === undefined) ?? own[0];
    const texts = textsOf(own.map(({ each }) => each));
    return { name, format, options, modes: ['lenient'], texts };
  });
}

function tryReaders(suite: Suite, probeOf: Baseline['probeOf']): Findings {
  const findings: Findings = { count: 0, faulty: [], parts: [] };
  const printed = new Map<string, string>();
  let isEdited = false;
  for (const reader of readersOf(suite)) {
    const { text, ...result } = tryReader(reader, probeOf);
    isEdited ||= result.isEdited;
    findings.count += result.count;
    if (result.isFaulty) findings.faulty.push(reader.name);
    if (text === '') continue;
    const twin = printed.get(text);
    findings.parts.push(`\nImpact on ${reader.name}\n${twin ? `  The same as on ${twin}.` : text}`);
    if (!twin) printed.set(text, reader.name);
  }
  // The cases of all editions together are to reach every rule, and not those of each.
  if (isEdited && suite.editions === undefined) {
    const gaps = gapsIn(suite);
    const title = `\nNot reached by any case of ${suite.format}:`;
    findings.parts.push(gaps.length === 0 ? `${title} nothing` : [title, ...gaps].join('\n  '));
  }
  return findings;
}

function tryReader(reader: Reader, probeOf: Baseline['probeOf']): Result {
  try {
    const after = sideOf('after', reader) as Side;
    const before = probeOf && sideOf('before', reader, probeOf);
    const inputs = inputsFor(before ? [before, after] : [after], reader, SEED);
    const faults = describeFaults({ reader, side: after, before, inputs });
    const isEdited = !isDeepStrictEqual(before?.grammar.tables, after.grammar.tables);
    const lines = before
      ? describeDifferences({
          sides: [before, after],
          inputs,
          titles: CHANGES,
          mostShown: MOST_SHOWN,
        })
      : [];
    if (before && isEdited && lines.length === 0) lines.push('  No input was found to differ.');
    const text = [...lines, ...faults].join('\n');
    return { text, count: inputs.size, isEdited, isFaulty: faults.length > 0 };
  } catch (error) {
    const text = `  It could not be tried, for an ${internalFault(error)}`;
    return { text, count: 0, isEdited: false, isFaulty: true };
  }
}

if (require.main === module) {
  const [file, ...formats] = process.argv.slice(2);
  const code = readFileSync(file, 'utf8');
  console.log(JSON.stringify(trySuites(loadSuites(formats), code ? load(code) : undefined)));
}

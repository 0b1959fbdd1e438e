// Tries each reader of a suite on generated inputs, beside the same reader of the baseline.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { FormatOptions } from '../../src/formats/codec';
import { YINI_FORMAT } from '../../src/formats/registry';
import { EDITIONS } from '../../src/yini/options';
import { internalFault } from '../generate/command';
import { load, type Baseline } from './baseline';
import { groupsOf, MOST_SHOWN, type Group } from './groups';
import { Pair, type Difference } from './impact';
import { inputsFor, isSameTable } from './inputs';
import { probeOf } from './probe';
import { editionReader, sideOf, textOf, textsOf, type Reader, type Side } from './readers';
import { describeFaults } from './soundness';
import { gapsIn, grammarIn, loadSuites, type Suite } from './suites';

export const SEED = Number(process.env.SEED || 1);
/** Makes every list of the report longer. */
export const SHOW = Number(process.env.SHOW) || undefined;

/** Of one suite, as plain data. */
export interface Findings {
  readonly format: string;
  readonly readers: readonly ReaderFindings[];
  readonly groups: readonly Group[];
  /** What no case reaches, if a grammar was edited. */
  readonly gaps: readonly string[];
}

export interface ReaderFindings {
  readonly name: string;
  /** Of the inputs tried. */
  readonly count: number;
  readonly sideEffectCount: number;
  /** Whether there was such a reader before. */
  readonly isCompared: boolean;
  /** Whether its tables differ from those before, or there were none. */
  readonly isEdited: boolean;
  /** The inputs that differ, the plainest first. */
  readonly changed: readonly Difference[];
  /** Lines of the report. */
  readonly faults: readonly string[];
}

export function trySuites(suites: readonly Suite[], earlier: Baseline['probeOf']): Findings[] {
  return suites.map((suite) => {
    const trials = readersOf(suite).map((reader) => tryReader(reader, earlier));
    const readers = trials.map(({ findings }) => findings);
    const pairs = trials.flatMap(({ pair }) => pair ?? []);
    // The cases of all editions together are to reach every rule, and not those of each.
    const hasGaps = suite.editions === undefined && readers.some(({ isEdited }) => isEdited);
    const groups = groupsOf(pairs, SHOW ?? MOST_SHOWN);
    return { format: suite.format, readers, groups, gaps: hasGaps ? gapsIn(suite) : [] };
  });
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

function tryReader(
  reader: Reader,
  earlier: Baseline['probeOf'],
): { findings: ReaderFindings; pair?: Pair } {
  const { name } = reader;
  try {
    const after = sideOf('after', reader) as Side;
    const before = earlier && sideOf('before', reader, earlier);
    const inputs = inputsFor(before ? [before, after] : [after], reader, SEED);
    const pair = before && new Pair(name, [before, after], inputs);
    const findings = {
      name,
      count: inputs.size,
      sideEffectCount: pair?.sideEffectCount ?? 0,
      isCompared: pair !== undefined,
      isEdited: !isSameTable(before?.grammar.tables, after.grammar.tables),
      changed: pair?.differences ?? [],
      faults: describeFaults({ reader, side: after, before, inputs }),
    };
    return { findings, pair };
  } catch (error) {
    const faults = [`  It could not be tried, for an ${internalFault(error)}`];
    return {
      findings: {
        name,
        count: 0,
        sideEffectCount: 0,
        isCompared: false,
        isEdited: false,
        changed: [],
        faults,
      },
    };
  }
}

if (require.main === module) {
  const [file, ...formats] = process.argv.slice(2);
  const code = readFileSync(file, 'utf8');
  console.log(JSON.stringify(trySuites(loadSuites(formats), code ? load(code) : undefined)));
}

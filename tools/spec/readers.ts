// The ways of reading that `make spec` tries: each edition of YINI, and each grammar of the others.
import type { Case } from '../../src/conformance/case';
import type { Mode } from '../../src/core/diagnostics/diagnostic';
import type { Grammar } from '../../src/core/engine/contract';
import type { FormatOptions } from '../../src/formats/codec';
import { YINI_FORMAT } from '../../src/formats/registry';
import { editionNamed } from '../../src/yini/edition';
import type { EditionName, Spec } from '../../src/yini/options';
import { DEFAULT_EDITION } from '../compile/editions';
import { probeOf, type Probe, type Reading } from './probe';

/** The cases of limits are long, and would only slow a comparison down. */
const LONGEST_CASE = 2_000;

export interface Reader {
  readonly name: string;
  readonly format: string;
  readonly options: FormatOptions;
  readonly modes: readonly Mode[];
  /** The inputs of its cases. The first one picks its grammar. */
  readonly texts: readonly string[];
}

/** A reader in one state of the project. */
export interface Side {
  readonly name: string;
  readonly grammar: Grammar;
  /** By mode, the default mode first. */
  readonly probes: ReadonlyMap<Mode, Probe>;
}

export function editionReader(
  spec: Spec | undefined,
  { cases }: { cases: readonly Case[] },
): Reader {
  return {
    name: editionNamed(spec).meanings.name,
    format: YINI_FORMAT.name,
    options: { spec },
    modes: ['lenient', 'strict'],
    texts: ['', ...textsOf(cases)],
  };
}

/** Undefined if that state of the project has no such reader. */
export function sideOf(name: string, reader: Reader, open = probeOf): Side | undefined {
  const { format, modes, texts } = reader;
  const options = open === probeOf ? reader.options : byName(reader.options);
  try {
    const probes = new Map(
      modes.map((mode) => [mode, remembering(open(format, { ...options, mode }))]),
    );
    const grammar = probes.get('lenient')?.grammarFor(texts[0]);
    return grammar && { name, grammar, probes };
  } catch (error) {
    if (open === probeOf) throw error;
    return undefined;
  }
}

/** Another state of the project has its own edition of that name. */
function byName(options: FormatOptions): FormatOptions {
  if (typeof options.spec !== 'object') return options;
  const { name } = options.spec.meanings;
  return { ...options, spec: name === DEFAULT_EDITION ? undefined : (name as EditionName) };
}

function remembering({ grammarFor, read }: Probe): Probe {
  const readings = new Map<string, Reading>();
  return {
    grammarFor,
    read(text) {
      if (!readings.has(text)) readings.set(text, read(text));
      return readings.get(text) as Reading;
    },
  };
}

/** The outcome of a text in one mode, or in the default mode. */
export function readIn({ probes }: Side, text: string, mode: Mode = 'lenient'): Reading {
  return (probes.get(mode) as Probe).read(text);
}

export function textsOf(cases: readonly Case[]): string[] {
  return cases.filter(({ input }) => input.length <= LONGEST_CASE).map(textOf);
}

export function textOf({ input }: Case): string {
  return new TextDecoder().decode(input);
}

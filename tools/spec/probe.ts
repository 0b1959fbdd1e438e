// All that a comparison asks of one state of the project. baseline.ts bundles the earlier state's
// own copy of this file, so the two sides share no code, and only plain data passes between them.
import { lineOf } from '../../src/conformance/case';
import { exactJsonOf } from '../../src/conformance/exact-json';
import { isError } from '../../src/core/diagnostics/diagnostic';
import type { Opened } from '../../src/core/editing/opened';
import type { Grammar } from '../../src/core/engine/contract';
import { runOf } from '../../src/core/engine/engines';
import type { FormatOptions } from '../../src/formats/codec';
import { formatNamed, type Format } from '../../src/formats/registry';

export interface Reading {
  readonly verdict: 'accepted' | 'refused' | 'internal fault';
  /** Empty unless it is accepted. */
  readonly json: string;
  /** Each as a `.diagnostics` file has it. */
  readonly diagnostics: readonly string[];
  /** The message and help of each diagnostic, or the message of an internal fault. */
  readonly wording: readonly string[];
}

export interface Probe {
  /** The grammar that is picked for a text. */
  grammarFor(text: string): Grammar | undefined;
  read(text: string): Reading;
}

export function probeOf(formatName: string, options: FormatOptions): Probe {
  const codec = (formatNamed(formatName) as Format).load();
  return {
    grammarFor: (text) => runOf((engine) => codec.open(text, { ...options, engine }))?.grammar,
    read(text) {
      try {
        return readingOf(codec.open(text, options));
      } catch (error) {
        return { verdict: 'internal fault', json: '', diagnostics: [], wording: [String(error)] };
      }
    },
  };
}

function readingOf({ data, diagnostics }: Opened): Reading {
  const isRefused = diagnostics.some(isError);
  return {
    verdict: isRefused ? 'refused' : 'accepted',
    json: isRefused ? '' : exactJsonOf(data),
    diagnostics: diagnostics.map(lineOf),
    wording: diagnostics.map(({ message, help }) => `${message} (help: ${help})`),
  };
}

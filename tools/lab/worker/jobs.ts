// What the page may ask of a worker, and what it gets back. Only plain data passes between them.
import type { AnyDiagnostic, Mode } from '../../../src/core/diagnostics/diagnostic';
import type { TreeNode } from '../../../src/core/engine/reference/parse-tree';
import type { Coloured } from '../../../src/formats/colours';
import type { WrittenRule } from '../../compile/antlr-ng/syntax';
import type { CaseImpact, ChangedCase, Impact } from '../../spec/compare';
import type { Place } from '../../tables/recognizer';
import type { Experiment, Proposal } from '../proposal/proposal';

export interface Jobs {
  notation(file: { readonly path: string; readonly text: string }): Notation;
  sample(experiment: Experiment & { readonly wantsTree: boolean }): SampleTrial;
  impact(proposal: Proposal & { readonly wantsInputs: boolean }): LabImpact;
}

export type Job = keyof Jobs;
export type Question<Name extends Job> = Parameters<Jobs[Name]>[0];
export type Answer<Name extends Job> = ReturnType<Jobs[Name]>;

export type Request = { [Name in Job]: { job: Name; question: Question<Name> } }[Job];

/** `begun` comes first, when the worker has loaded and turns to what the user wrote. */
export type Reply<Name extends Job> =
  'begun' | { readonly answer: Answer<Name> } | { readonly crash: string };

/** How one file under grammar/ is written. */
export interface Notation {
  readonly colours: readonly Coloured[];
  readonly newLines: readonly number[];
  /** Empty for JSON, and for a text that ANTLR cannot parse. */
  readonly rules: readonly WrittenRule[];
}

export interface LabImpact extends CaseImpact {
  /** Only if they are wanted. */
  readonly inputs?: Pick<Impact, 'inputCount' | 'differences'>;
  readonly cases: readonly (ChangedCase & { readonly mode: Mode })[];
}

export interface GrammarFault extends Place {
  readonly message: string;
}

/** What one edition makes of the sample. */
export interface SampleReading {
  /** As indented JSON. With errors, what could be read. */
  readonly data: string;
  readonly dataColours: readonly Coloured[];
  readonly sampleColours: readonly Coloured[];
  readonly faults: readonly AnyDiagnostic[];
  readonly tree?: TreeNode;
}

export interface SampleTrial {
  readonly before: SampleReading;
  readonly after: SampleReading | GrammarFault;
  /** The .g4 files that the edition uses, as it now stands. */
  readonly grammarFiles: readonly string[];
}

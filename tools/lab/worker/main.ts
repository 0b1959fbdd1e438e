// The lab's worker. All that reads a user's grammar runs here, where the page can end it.
import type { Mode } from '../../../src/core/diagnostics/diagnostic';
import { T } from '../../../src/yini/edition';
import { antlrNg } from '../../compile/antlr-ng/atns';
import { runTool } from '../../compile/antlr-ng/tool';
import { compileEdition, type CompiledEdition } from '../../compile/compile';
import { GrammarFiles } from '../../compile/grammar-files';
import { compareCases, compareEditions, type ChangedCase } from '../../spec/compare';
import { GrammarError } from '../../tables/recognizer';
import type { BuiltIntoWorker } from '../built-in';
import { newLinesIn } from '../proposal/patch';
import type { Proposal } from '../proposal/proposal';
import type { Answer, GrammarFault, Job, Jobs, Reply, Request } from './jobs';
import { grammarColours, jsonColours, rulesIn } from './notation';
import { readSample } from './sample';

declare const BUILT_IN: BuiltIntoWorker;
const { texts, cases } = BUILT_IN;

const antlr = antlrNg(runTool, T);
const originals = new Map<string, CompiledEdition>();
/** Kept, so that typing in the sample compiles nothing. */
let latest: { key: string; edition: CompiledEdition } | undefined;

function original(name: string): CompiledEdition {
  const edition = originals.get(name) ?? compileEdition(texts, name, antlr);
  originals.set(name, edition);
  return edition;
}

function proposed({ edition: name, edits }: Proposal): CompiledEdition {
  if (Object.keys(edits).length === 0) return original(name);
  const key = JSON.stringify([name, edits]);
  if (latest?.key !== key)
    latest = { key, edition: compileEdition({ ...texts, ...edits }, name, antlr) };
  return latest.edition;
}

function orFault<Result>(work: () => Result): Result | GrammarFault {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    return { ...error.place, message: error.message };
  }
}

const JOBS: Jobs = {
  notation: ({ path, text }) => ({
    newLines: newLinesIn(text, texts[path]),
    ...(path.endsWith('.g4')
      ? { colours: grammarColours(text), rules: rulesIn(text) }
      : { colours: jsonColours(text), rules: [] }),
  }),

  sample(question) {
    const before = original(question.edition);
    const files = new GrammarFiles({ ...texts, ...question.edits });
    return {
      before: readSample(question, before),
      after: orFault(() => readSample(question, proposed(question))),
      grammarFiles: ['Lexer', 'Parser'].flatMap((kind) =>
        files.withImports(before.grammarName + kind),
      ),
    };
  },

  impact(question) {
    const after = proposed(question);
    const inputs = question.wantsInputs
      ? compareEditions(original(question.edition), after, cases)
      : undefined;
    const { caseCount, cases: changed } = inputs ?? compareCases(after, cases);
    return { caseCount, cases: changed.map((each) => ({ ...each, mode: modeOf(each) })), inputs };
  },
};

function modeOf({ name }: ChangedCase): Mode {
  return cases.find((each) => each.name === name)?.options.mode === 'strict' ? 'strict' : 'lenient';
}

function reply(message: Reply<Job>): void {
  postMessage(message);
}

addEventListener('message', ({ data: { job, question } }: MessageEvent<Request>) => {
  try {
    if ('edition' in question) original(question.edition);
    reply('begun');
    reply({ answer: (JOBS[job] as (asked: typeof question) => Answer<Job>)(question) });
  } catch (error) {
    reply({ crash: String(error) });
  }
});

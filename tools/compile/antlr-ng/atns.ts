import { GrammarError, recognizerOf, type Recognizer } from '../../tables/recognizer';
import type { Antlr } from '../compile';
import type { GrammarFiles } from '../grammar-files';
import type { Job, Outcome } from './tool';

interface Processed {
  readonly recognizer: Recognizer;
  readonly types: Job['types'];
}

/** Enough for the lexer and the parser of every edition to outlast a series of edits. */
const MOST_KEPT = 64;

/**
 * ANTLR in memory. The tokens in `types` get those numbers wherever their rules stand, and new ones
 * follow, so that code which was built with `types` can read by the result. A lexer or parser whose
 * texts are those of a recent call is not worked out again.
 */
export function antlrNg(
  runTool: (job: Job) => Outcome,
  types: Readonly<Record<string, number>>,
): Antlr {
  const kept = new Map<string, Processed>();

  const processed = (grammar: string, files: GrammarFiles, given: Job['types']): Processed => {
    const texts = files.withImports(grammar).map((path) => files.texts[path]);
    const key = JSON.stringify([grammar, texts, [...given]]);
    const textOf = (name: string): string | undefined => files.texts[files.pathOf(name) ?? ''];
    const result = kept.get(key) ?? accepted(runTool({ grammar, textOf, types: given }), files);
    kept.delete(key);
    kept.set(key, result);
    if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value as string);
    return result;
  };

  return (grammar, files) => {
    const lexer = processed(`${grammar}Lexer`, files, new Map(Object.entries(types)));
    const parser = processed(`${grammar}Parser`, files, lexer.types);
    return { lexer: lexer.recognizer, parser: parser.recognizer };
  };
}

/** What ANTLR says after its first complaint mostly follows from that one. */
function accepted(outcome: Outcome, files: GrammarFiles): Processed {
  if ('interp' in outcome)
    return { recognizer: recognizerOf(outcome.interp), types: outcome.types };
  const [{ message, file, line }] = outcome.complaints;
  throw new GrammarError(message, { file: file && files.pathOf(file.replace(/\.g4$/, '')), line });
}

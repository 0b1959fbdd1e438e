import { readGrammarTexts } from '../compile/file-access';
import { GrammarFiles, withPlace } from '../compile/grammar-files';
import { GrammarError } from '../tables/recognizer';

/**
 * Runs a command for authors of the grammar, who get a message and never a stack. `work` says whether
 * all is well. It should load its modules itself, since some import the JSON files that are checked here.
 */
export async function runCommand(work: () => boolean | Promise<boolean>): Promise<void> {
  try {
    const files = new GrammarFiles(readGrammarTexts());
    for (const path of Object.keys(files.texts)) if (path.endsWith('.json')) files.json(path);
    process.exitCode = (await work()) ? 0 : 1;
  } catch (error) {
    console.error(
      error instanceof GrammarError ? withPlace(error) : `Stopped by an ${internalFault(error)}`,
    );
    process.exitCode = 1;
  }
}

/** What was thrown and the one place that threw it. */
export function internalFault(error: unknown): string {
  const [message] = String(error).split('\n');
  const place = /\b(?:src|tools)\/[\w/.-]+:\d+/.exec((error as Error | undefined)?.stack ?? '');
  return `internal fault: ${message}${place ? ` (${place[0]})` : ''}`;
}

// The lab as one HTML file that needs nothing else.
import { join } from 'node:path';
import { loadCases } from '../../src/conformance/file-access';
import { ROOT } from '../build/output';
import { Editions, meaningsPathOf } from '../compile/editions';
import { ANTLR_NG_BUNDLING, readGrammarTexts } from '../compile/file-access';
import { GrammarFiles, type GrammarTexts } from '../compile/grammar-files';
import { bundled, singleFile } from '../playground/single-file';
import { plainCaseOf } from '../spec/compare';
import type { BuiltIn, BuiltIntoPage, BuiltIntoWorker, OfferedEdition } from './built-in';
import { precompiledSchemas } from './precompiled-schemas';
import { isEditable } from './proposal/proposal';
import { workedProposals } from './proposal/worked';

export async function buildLab(): Promise<string> {
  const texts = Object.fromEntries(
    Object.entries(readGrammarTexts()).filter(([path]) => !path.startsWith('formats/')),
  );
  const builtIn: BuiltIn = { texts, editions: editionsIn(texts) };
  const cases = loadCases(join(ROOT, 'spec-tests/yini')).map(plainCaseOf);
  const workerScript = await bundled(join(__dirname, 'worker/main.ts'), {
    ...ANTLR_NG_BUNDLING,
    define: { ...ANTLR_NG_BUNDLING.define, ...definitionOf({ ...builtIn, cases }) },
    plugins: [precompiledSchemas(texts)],
  });
  const [script, style] = await Promise.all([
    bundled(join(__dirname, 'page/main.ts'), {
      define: definitionOf({ ...builtIn, workedProposals: workedProposals(texts), workerScript }),
    }),
    bundled(join(__dirname, 'page/lab.css')),
  ]);
  return singleFile(join(__dirname, 'page/lab.html'), script, style, ['worker-src blob:']);
}

function definitionOf(value: BuiltIntoPage | BuiltIntoWorker): Record<string, string> {
  return { BUILT_IN: JSON.stringify(value) };
}

function editionsIn(texts: GrammarTexts): OfferedEdition[] {
  const files = new GrammarFiles(texts);
  const editions = new Editions(files);
  const offered = editions.grammars.map((grammar) => {
    const used = ['Lexer', 'Parser'].flatMap((kind) => files.withImports(grammar + kind));
    const own = editions
      .chainOf(grammar)
      .flatMap((each) => [
        ...['Lexer', 'Parser', 'Rules']
          .flatMap((kind) => files.pathOf(each + kind) ?? [])
          .filter((path) => used.includes(path)),
        meaningsPathOf(each),
      ]);
    const paths = [...own, ...used, 'codes.json', 'first-fault.json'];
    return {
      name: editions.nameOf(grammar),
      title: editions.meaningsFileOf(grammar).title,
      files: [...new Set(paths)].filter((path) => isEditable(path, texts)),
    };
  });
  return offered.sort((a, b) => (a.name < b.name ? -1 : 1));
}

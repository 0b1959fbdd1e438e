// The playground as one HTML file that needs nothing else.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { OFFERED_FORMATS } from '../../src/playground/state/draft';
import { withoutFileAccess } from '../build/es-modules';
import { ROOT } from '../build/output';
import { bundled, singleFile } from './single-file';

const SOURCE = join(ROOT, 'src/playground');

export async function buildPage(): Promise<string> {
  const [script, style] = await Promise.all([
    bundled(join(SOURCE, 'main.ts'), {
      define: { EXAMPLES: JSON.stringify(readExamples()) },
      plugins: [withoutFileAccess],
    }),
    bundled(join(SOURCE, 'styles/page.css')),
  ]);
  return singleFile(join(SOURCE, 'page.html'), script, style);
}

function readExamples(): Record<string, string> {
  return Object.fromEntries(
    OFFERED_FORMATS.map(({ name, extensions: [extension] }) => {
      const text = readFileSync(join(ROOT, `examples/app${extension}`), 'utf8');
      // The editor has one kind of line break, and must know an example when it holds one.
      return [name, text.replace(/\r\n?/g, '\n')];
    }),
  );
}

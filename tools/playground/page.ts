// The playground as one HTML file that needs nothing else.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { OFFERED_FORMATS } from '../../src/playground/state/draft';
import { withoutFileAccess } from '../build/es-modules';
import { ROOT } from '../build/output';

const SOURCE = join(ROOT, 'src/playground');

export async function buildPage(): Promise<string> {
  const [script, style] = await Promise.all([
    bundled('main.ts', {
      define: { EXAMPLES: JSON.stringify(readExamples()) },
      plugins: [withoutFileAccess],
    }),
    bundled('styles/page.css'),
  ]);
  // esbuild escapes closing tags, but after a `<!--` an opening one derails HTML's parser too.
  if (/<script/i.test(script)) throw new Error('The script of the page must not hold "<script".');
  const head = `<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}" />`;
  // Functions, because a replacement string would have its dollar signs expanded.
  return readFileSync(join(SOURCE, 'page.html'), 'utf8')
    .replace('<!-- head -->', () => `${head}\n<style>${style}</style>`)
    .replace('<!-- script -->', () => `<script>${script}</script>`);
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

async function bundled(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(SOURCE, entry)],
    bundle: true,
    minify: true,
    target: 'es2022',
    logLevel: 'silent',
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/** The browser runs this one script and fetches nothing. CodeMirror adds styles as it runs. */
function policyFor(script: string): string {
  const hash = createHash('sha256').update(script).digest('base64');
  return `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:`;
}

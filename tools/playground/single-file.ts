// A page as one HTML file that needs nothing else.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { build, type BuildOptions } from 'esbuild';

/** A script or a style sheet, with all that it imports. */
export async function bundled(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: 'es2022',
    logLevel: 'silent',
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/** `allowed` adds to the page's security policy. */
export function singleFile(
  htmlPath: string,
  script: string,
  style: string,
  allowed: readonly string[] = [],
): string {
  // esbuild escapes closing tags, but after a `<!--` an opening one derails HTML's parser too.
  if (/<script/i.test(script)) throw new Error('The script of the page must not hold "<script".');
  const policy = [policyFor(script), ...allowed].join('; ');
  const head = `<meta http-equiv="Content-Security-Policy" content="${policy}" />`;
  // Functions, because a replacement string would have its dollar signs expanded.
  return readFileSync(htmlPath, 'utf8')
    .replace('<!-- head -->', () => `${head}\n<style>${style}</style>`)
    .replace('<!-- script -->', () => `<script>${script}</script>`);
}

/** The browser runs this one script and fetches nothing. CodeMirror adds styles as it runs. */
function policyFor(script: string): string {
  const hash = createHash('sha256').update(script).digest('base64');
  return `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:`;
}

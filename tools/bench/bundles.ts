// What an import adds to a browser bundle, minified and gzipped.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { against, printTable } from './report';

type Import = readonly [name: string, from: string];

export const LITE_PARSE: Import = ['parse', 'yini-toolkit/lite'];

/** Gzipped, in KB. */
const LITE_TARGET = 26;

const IMPORTS: readonly Import[] = [
  LITE_PARSE,
  ['parse', 'yini-toolkit'],
  ['stringify', 'yini-toolkit'],
  ['parse', 'smol-toml'],
  ['load', 'js-yaml'],
];

/** A script that leaves the import in `globalThis.kept`. */
export function browserBundleOf([name, from]: Import): string {
  const contents = `import { ${name} } from '${from}'; globalThis.kept = ${name};`;
  return buildSync({
    stdin: { contents, resolveDir: join(__dirname, '../..') },
    platform: 'browser',
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles[0].text;
}

export function benchBundles(): void {
  const show = (kilobytes: number): string => `${kilobytes.toFixed(1)} KB`;
  const rows = IMPORTS.map((each) => {
    const bundle = Buffer.from(browserBundleOf(each));
    const sizes = [bundle, gzipSync(bundle)].map(({ length }, index) =>
      each === LITE_PARSE && index === 1
        ? against(LITE_TARGET, length / 1000, 'bundle, /lite', show)
        : show(length / 1000),
    );
    return [`\`${each[0]}\` from \`${each[1]}\``, ...sizes];
  });
  printTable(`A browser bundle. The target for \`/lite\` is ${LITE_TARGET} KB gzipped.`, [
    ['Import', 'Minified', 'Gzipped'],
    ...rows,
  ]);
}

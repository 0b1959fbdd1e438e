// `yini-toolkit/lite`: one file that imports nothing, in a flavour for Node and one for bundlers.
import { transform, type Plugin } from 'esbuild';
import { bundle, COMPACT } from '../bundle';
import { withPlainExports } from '../exports';
import { portablePath, ROOT, type Output } from '../output';
import { dataModules } from './data';
import { asJson, asLiteral, type DataWriter } from '../literal';
import { fixedNamesIn, pruned } from './prune';

/** The properties that a caller sets or reads. */
const PUBLIC_NAMES = ['strictMode', 'code', 'rule', 'ruleName', 'line', 'column'];

export async function buildLite(entry: string): Promise<Output[]> {
  const [quick, small] = await Promise.all([asJson, asLiteral].map((write) => built(entry, write)));
  return [
    { path: 'node/lite.cjs', text: `"use strict";${withPlainExports(quick)}` },
    { path: 'node/lite.mjs', text: quick },
    { path: 'esm/lite.mjs', text: small },
  ];
}

async function built(entry: string, write: DataWriter): Promise<string> {
  const { outputs } = await bundle({
    entryPoints: [entry],
    platform: 'neutral',
    minifyWhitespace: false,
    // Fields that are assigned, not defined, need no function of their own to be compiled.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    plugins: [replacing(dataModules(write))],
  });
  const code = pruned(outputs[0].text);
  const minified = await transform(code, {
    ...COMPACT,
    lineLimit: 500,
    format: 'esm',
    minifyIdentifiers: true,
    treeShaking: true,
    mangleProps: /^[a-z]\w\w/,
    reserveProps: fixedNamesIn(code, PUBLIC_NAMES),
  });
  return minified.code;
}

function replacing(modules: Readonly<Record<string, string | undefined>>): Plugin {
  return {
    name: 'replace-modules',
    setup(build) {
      build.onLoad({ filter: /./ }, ({ path }) => {
        const contents = modules[portablePath(ROOT, path)];
        return contents === undefined ? undefined : { contents, loader: 'ts' };
      });
    },
  };
}

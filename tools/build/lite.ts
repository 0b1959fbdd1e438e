// `yini-toolkit/lite`: one file that imports nothing.
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { bundle } from './bundle';
import { withPlainExports } from './exports';
import { ROOT, type Output } from './output';

/** It has one edition, and so takes that one's rows ready made. */
const readyRows: Plugin = {
  name: 'ready-rows',
  setup(build) {
    build.onResolve({ filter: /\/edition-rows$/ }, () => ({
      path: join(ROOT, 'generated/yini-default/first-fault.ts'),
    }));
  },
};

export async function buildLite(entry: string): Promise<Output[]> {
  const { outputs } = await bundle({
    entryPoints: [entry],
    platform: 'neutral',
    minifyIdentifiers: true,
    plugins: [readyRows],
  });
  const [{ text }] = outputs;
  return [
    { path: 'node/lite.cjs', text: `"use strict";${withPlainExports(text)}` },
    { path: 'node/lite.mjs', text },
    { path: 'esm/lite.mjs', text },
  ];
}

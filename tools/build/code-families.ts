// esbuild would keep codes.json in one piece, so that every run loaded the codes of every format.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import type { ExplainedCode } from '../../src/core/diagnostics/all-codes';
import { asJson } from './literal';
import { ROOT } from './output';

const NAMESPACE = 'code-family';

const EXPLANATION: readonly (keyof ExplainedCode)[] = ['upstream', 'rule', 'wrong', 'right'];

/** Turns `import { A, B } from '…/codes.json'` into an import of each family's own module. */
export function withOwnFamilies(source: string): string {
  return source.replace(/^import \{ (.*) \} from '.*\/codes\.json';$/m, (_, names: string) =>
    names.replace(/(\w+),?/g, `import $1 from '${NAMESPACE}:$1';`),
  );
}

export const codeFamilies: Plugin = {
  name: NAMESPACE,
  setup(build) {
    const catalogue = JSON.parse(readFileSync(join(ROOT, 'grammar/codes.json'), 'utf8'));
    build.onResolve({ filter: new RegExp(`^${NAMESPACE}:`) }, ({ path }) => ({
      path: path.slice(NAMESPACE.length + 1),
      namespace: NAMESPACE,
    }));
    build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
      contents: `export default ${asJson(unexplained(catalogue[path]))};`,
    }));
  },
};

function unexplained(family: Record<string, object>): object {
  const dropped = Object.fromEntries(EXPLANATION.map((field) => [field, undefined]));
  return Object.fromEntries(
    Object.entries(family).map(([name, entry]) => [name, { ...entry, ...dropped }]),
  );
}

// How a built CommonJS entry point offers its exports, to `require` and to `import`.
import { posix } from 'node:path';
import type { Output } from './output';

/**
 * esbuild exports through getters. Plain properties can be replaced by a caller's tests, as with
 * `jest.spyOn`, and are seen by the tools that read a CommonJS file without running it.
 */
export function withPlainExports({ path, text }: Output, names: readonly string[]): Output {
  const lines = [
    'const getters = module.exports;',
    'module.exports = exports;',
    'Object.defineProperty(exports, "__esModule", { value: true });',
    ...names.map((name) => `exports.${name} = getters.${name};`),
  ];
  return { path, text: `${text}{\n${lines.join('\n')}\n}\n` };
}

/** Under Node, `import` gets the very modules that `require` does, and their lazy loading. */
export function importFacade({ path }: Output, names: readonly string[]): Output {
  const named = names.filter((name) => name !== 'default');
  const lines = [
    `import { createRequire } from 'node:module';`,
    `const library = createRequire(import.meta.url)('./${posix.basename(path)}');`,
    `export const { ${named.join(', ')} } = library;`,
    ...(names.includes('default') ? ['export default library.default;'] : []),
  ];
  return { path: path.replace(/\.cjs$/, '.mjs'), text: `${lines.join('\n')}\n` };
}

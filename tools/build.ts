// Builds the package into dist/. docs/library.md ("The package") describes the layout.
import { buildCommonJs } from './build/commonjs';
import { buildDeclarations } from './build/declarations';
import { buildEsModules } from './build/es-modules';
import { writeDist, type EntryPoints } from './build/output';

/** A line here, such as `edit: 'src/edit/index.ts'`, is all it takes to add `yini-toolkit/edit`. */
const LIBRARY: EntryPoints = {
  index: 'src/index.ts',
};

const COMMAND = 'src/cli/main.ts';

async function main(): Promise<void> {
  const code = await Promise.all([
    buildCommonJs(LIBRARY, COMMAND),
    buildEsModules(LIBRARY, 'esm'),
    buildEsModules(LIBRARY, 'browser'),
  ]);
  writeDist([...code.flat(), ...buildDeclarations(LIBRARY)]);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});

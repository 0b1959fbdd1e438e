// Builds the package into dist/. docs/library.md ("The package") describes the layout.
import { buildCommonJs } from './build/commonjs';
import { buildDeclarations } from './build/declarations';
import { buildEsModules } from './build/es-modules';
import { writeDist, type EntryPoints } from './build/output';

/** Each is an import of the package: `yini-toolkit`, `yini-toolkit/edit` and so on. */
const LIBRARY: EntryPoints = {
  index: 'src/index.ts',
  edit: 'src/api/edit.ts',
  formats: 'src/api/formats.ts',
  schema: 'src/api/schema.ts',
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

// Builds the package into dist/. docs/architecture.md ("The package") describes the layout.
import { buildCommonJs } from './build/commonjs';
import { buildDeclarations } from './build/declarations';
import { COMMAND, LIBRARY } from './build/entry-points';
import { buildEsModules } from './build/es-modules';
import { writeDist } from './build/output';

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

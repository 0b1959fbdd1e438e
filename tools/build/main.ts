// Builds the package into dist/. docs/architecture.md ("The package") describes the layout.
import { buildCommonJs } from './commonjs';
import { buildDeclarations } from './declarations';
import { COMMAND, LIBRARY } from './entry-points';
import { buildEsModules } from './es-modules';
import { writeDist } from './output';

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

// Builds the package into dist/. docs/architecture.md ("The package") describes the layout.
import { buildCommonJs } from './commonjs';
import { buildDeclarations } from './declarations';
import { COMMAND, IMPORTS, LIBRARY, LITE } from './entry-points';
import { buildEsModules } from './es-modules';
import { buildLite } from './lite/lite';
import { writeDist } from './output';

async function main(): Promise<void> {
  const code = await Promise.all([
    buildCommonJs(LIBRARY, COMMAND),
    buildEsModules(LIBRARY, 'esm'),
    buildEsModules(LIBRARY, 'browser'),
    buildLite(LITE),
  ]);
  writeDist([...code.flat(), ...buildDeclarations(IMPORTS)]);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});

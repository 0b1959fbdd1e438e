// Builds the package into dist/. docs/architecture.md ("The package") describes the layout.
import { BUILT_IN } from './bundle';
import { buildCommonJs } from './commonjs';
import { buildDeclarations } from './declarations';
import { COMMAND, IMPORTS, LIBRARY, LITE } from './entry-points';
import { buildEsModules } from './es-modules';
import { buildLite } from './lite';
import { licencesOf } from './notices';
import { writeDist } from './output';

async function main(): Promise<void> {
  const code = await Promise.all([
    buildCommonJs(LIBRARY, COMMAND),
    buildEsModules(LIBRARY, 'esm'),
    buildEsModules(LIBRARY, 'browser'),
    buildLite(LITE),
  ]);
  const notices = { path: 'ThirdPartyNotices.txt', text: licencesOf(Object.values(BUILT_IN)) };
  writeDist([...code.flat(), notices, ...buildDeclarations(IMPORTS)]);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});

// Builds build/yini.vsix: the extension, with the whole language server in it.
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { build, type Metafile } from 'esbuild';
import { FORMATS } from '../../src/formats/registry';
import { VERSION } from '../../src/version';
import { EDITIONS } from '../../src/yini/options';
import { COMMAND } from '../../tools/build/entry-points';
import { licencesOf } from '../../tools/build/notices';
import { ROOT } from '../../tools/build/output';
import manifest from './package.json';

const STAGE = join(ROOT, 'build/vscode');
const PACKAGE = 'build/yini.vsix';

const COPIED = [
  'LICENSE',
  'editors/vscode/README.md',
  'editors/vscode/syntaxes/markdown.tmLanguage.json',
  'generated/textmate/language-configuration.json',
  'generated/textmate/yini.tmLanguage.json',
];

/** The common formats belong to VS Code and to other extensions. */
const SMALL_FORMATS = FORMATS.filter(({ name }) =>
  readdirSync(join(ROOT, 'src/formats/small')).includes(name),
);

async function main(): Promise<void> {
  rmSync(STAGE, { recursive: true, force: true });
  mkdirSync(STAGE, { recursive: true });
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: { extension: 'editors/vscode/src/extension.ts', server: COMMAND },
    outdir: STAGE,
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    // The CommonJS build of jsonc-parser loads its parts in a way that no bundler follows.
    mainFields: ['module', 'main'],
    external: ['vscode'],
    metafile: true,
  });
  for (const path of COPIED) copyFileSync(join(ROOT, path), join(STAGE, basename(path)));
  writeFileSync(join(STAGE, 'ThirdPartyNotices.txt'), licencesOf(packagesIn(metafile)));
  writeFileSync(join(STAGE, 'package.json'), JSON.stringify(fullManifest(), null, 2));
  await createVSIX({
    cwd: STAGE,
    packagePath: join(ROOT, PACKAGE),
    dependencies: false,
    allowMissingRepository: true,
  });
}

/** package.json, with what the toolkit knows filled in. */
function fullManifest(): object {
  const { languages, configuration } = manifest.contributes;
  languages.push(
    ...SMALL_FORMATS.map(
      ({ name, title, extensions }) =>
        ({ id: name, aliases: [title], extensions }) as (typeof languages)[0],
    ),
  );
  Object.assign(configuration.properties['yini.edition'], { enum: ['auto', ...EDITIONS] });
  return {
    ...manifest,
    version: VERSION,
    activationEvents: languages.map(({ id }) => `onLanguage:${id}`),
    files: ['*'],
    devDependencies: undefined,
  };
}

/** The folder of each package that went into the bundles. */
function packagesIn({ inputs }: Metafile): string[] {
  return Object.keys(inputs).flatMap(
    (path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});

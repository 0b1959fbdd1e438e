import { join } from 'node:path';
import { buildSync } from 'esbuild';

test('generation runs nothing that it generates, or `make spec` would go on with the old grammar', () => {
  const { metafile } = buildSync({
    absWorkingDir: join(__dirname, '../..'),
    entryPoints: ['tools/generate/regenerate.ts', 'tools/spec/baseline.ts'],
    outdir: 'unused',
    platform: 'node',
    packages: 'external',
    bundle: true,
    write: false,
    metafile: true,
  });
  const files = Object.keys(metafile.inputs);
  expect(files).toContain('tools/tables/compile.ts');
  expect(files.filter((file) => file.startsWith('generated/'))).toEqual([]);
});

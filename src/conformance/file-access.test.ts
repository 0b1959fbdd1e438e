import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadCases } from './file-access';

function load(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'yini-cases-'));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    return loadCases(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test('takes options from the name, then from the side file', () => {
  const cases = load({
    'a.rc5.strict.any': '',
    'a.rc5.strict.diagnostics': '1:1 error X-1\r\n',
    'a.rc5.strict.options.json': '{ "mode": "auto" }',
  });
  expect(cases).toMatchObject([
    { options: { mode: 'auto', spec: 'rc5' }, expected: { diagnostics: ['1:1 error X-1'] } },
  ]);
});

test('refuses files that would test nothing', () => {
  expect(() => load({ 'a.any': '' })).toThrow('expects neither data nor an error');
  expect(() => load({ 'a.json': '{}' })).toThrow('has no input');
});

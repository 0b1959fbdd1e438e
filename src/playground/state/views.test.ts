import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from '../../api/formats';
import { formatNamed, YINI_FORMAT } from '../../formats/registry';
import { OFFERED_FORMATS } from './draft';
import { VIEWS } from './views';

const shown = (view: string, text: string) =>
  VIEWS.find(({ name }) => name === view)!.show({ text, format: YINI_FORMAT, mode: 'auto' });

test.each(OFFERED_FORMATS)('the example of $name is written as convert writes it', (format) => {
  const text = readFileSync(
    join(__dirname, `../../../examples/app${format.extensions[0]}`),
    'utf8',
  );
  for (const view of VIEWS.slice(0, 4))
    expect(view.show({ text, format, mode: 'auto' }).written?.text).toBe(
      convert(text, { from: format.name, to: view.name, lossy: true }),
    );
});

test('keeps comments and spellings, and says where it cannot', () => {
  const text = '// mask\na = 0xFF\na = 1';
  expect(shown('toml', text)).toMatchObject({ notes: [], written: { text: '# mask\na = 0xFF\n' } });
  expect(shown('json', text).notes).toEqual([expect.stringContaining('1 comment')]);
});

test('says what a format had to leave out', () => {
  expect(shown('toml', 'a = null\nb = 1')).toMatchObject({
    notes: [expect.stringContaining('null')],
    written: { text: 'b = 1\n' },
  });
});

test('says that data from a faulty text is only what could be read', () => {
  expect(shown('yaml', 'a = "open\nb = 1')).toMatchObject({
    notes: [expect.stringContaining('has errors')],
    written: { text: 'b: 1\n' },
  });
});

test.each(VIEWS)('$name: past a limit there is only the reason', ({ name }) => {
  expect(shown(name, `a = ${'['.repeat(600)}`)).toEqual({
    notes: [expect.stringContaining('512')],
  });
  expect(shown(name, ' '.repeat(600_000))).toEqual({ notes: [expect.stringContaining('large')] });
});

test('any format is written as YINI in the chosen edition, with its comments', () => {
  const draft = { text: '# why\nC:\\a: 1\n', format: formatNamed('yaml')!, mode: 'auto' } as const;
  const { show } = VIEWS.find(({ name }) => name === 'yini')!;
  expect(show({ ...draft, edition: 'rc6' }).written?.text).toBe('// why\n`C:\\a` = 1\n');
  expect(show({ ...draft, edition: 'rc7' }).written?.text).toBe('// why\n`C:\\\\a` = 1\n');
});

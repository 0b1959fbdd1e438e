import { YINI_FORMAT } from '../../formats/registry';
import { VIEWS } from './views';

const shown = (view: string, text: string) =>
  VIEWS.find(({ name }) => name === view)!.show({ text, format: YINI_FORMAT, mode: 'auto' });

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

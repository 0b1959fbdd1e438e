import { hasError } from '../../../conformance/case';
import { valuesIn } from '../../../core/data/access';
import { isValueObject } from '../../../core/data/value';
import { documentOf, errorOf, partsOf } from '../../test-support/small-formats';

/** For each named object in a format's valid cases, what becomes of a value in its place. */
function outcomesIn(format: string, value: unknown) {
  const cases = partsOf(format).cases.filter(({ expected }) => !hasError(expected));
  return cases.flatMap(({ input, options }) => {
    const document = () => documentOf(format, new TextDecoder().decode(input), options);
    if (options.settings?.dialect === 'git') return [];
    return [...valuesIn(document().data)]
      .filter(([path, old]) => isValueObject(old) && path.length === 1)
      .map(([path]) => errorOf(() => document().set(path, value)));
  });
}

test.each(['ini', 'acorn', 'ebenezer', 'econtent', 'eve', 'gamefile', 'jsinf', 'mars', 'vsml'])(
  'in %s, a value never replaces a section',
  (format) => {
    const outcomes = ['text', 7, ['a', 'b']].flatMap((value) => outcomesIn(format, value));
    expect(outcomes.length).toBeGreaterThan(0);
    expect(outcomes).not.toContain('not refused');
  },
);

test.each([
  ['yini', '^ a\n^^ b\nk = 1\n'],
  ['ini', '[a.b]\nk = 1\n'],
  ['jngl', 'a:\n  b:\n    k: 1\n  c: 2\n'],
  ['jsinf', '[a]\n[a.b]\nk = 1\n'],
])('in %s, the section must be deleted first', (format, text) => {
  const document = documentOf(format, text);
  expect(errorOf(() => document.set('a.b', 'x'))).toBe('EDIT-not-editable');
  expect(errorOf(() => document.set('a', { b: 'x' }))).toBe('EDIT-not-editable');
  expect(String(document)).toBe(text);
  expect(document.delete('a.b').set('a.b', 'x').get('a.b')).toBe('x');
});

test.each([
  ['yini', '^ a\nb = { k: 1 }\n', {}],
  ['jngl', 'a:\n  b: {k: 1}\n', {}],
  ['gamefile', '\na\nb={k:1}\n', {}],
  ['ini', '[a]\nb[k] = 1\n', { dialect: 'php' }],
])('in %s, an object that is written as a value is replaced', (format, text, settings) => {
  const document = documentOf(format, text, { settings });
  expect(document.get('a.b')).toHaveProperty('k');
  expect(document.set('a.b', 'x').get('a.b')).toBe('x');
});

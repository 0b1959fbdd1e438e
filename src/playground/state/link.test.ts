import fc from 'fast-check';
import { EDITIONS } from '../../yini/options';
import { MODES, OFFERED_FORMATS } from './draft';
import { fragmentOf, linkOf } from './link';
import { VIEWS } from './views';

const opened = (fragment: string) => linkOf(fragment, ({ name }) => `example of ${name}`);

test('an address carries any text and every choice', () => {
  const links = fc.record({
    text: fc.string({ unit: 'binary' }),
    format: fc.constantFrom(...OFFERED_FORMATS),
    mode: fc.constantFrom(...MODES),
    edition: fc.constantFrom(undefined, ...EDITIONS),
    view: fc.constantFrom(...VIEWS),
  });
  fc.assert(
    fc.property(links, (link) => {
      expect(opened(new URL(`file:///index.html${fragmentOf(link)}`).hash)).toEqual(link);
    }),
  );
});

test('a link without text opens the example of its format', () => {
  expect(opened('#format=vsml').text).toBe('example of vsml');
  expect(opened('#format=vsml&text=').text).toBe('');
});

test('a damaged link opens with the defaults', () => {
  expect(opened('#format=__proto__&mode=loose&edition=9&view=&text=a%')).toEqual({
    ...opened(''),
    text: 'a%',
  });
});

test('a text that no browser would take in an address gets no link', () => {
  expect(fragmentOf({ ...opened(''), text: '='.repeat(400_000) })).toBeUndefined();
});

import { formatNamed } from '../../formats/registry';
import type { Draft } from './draft';
import { faultsOf, fixedText } from './faults';

const draft = (text: string, name = 'yini'): Draft => ({
  text,
  format: formatNamed(name)!,
  mode: 'auto',
});

test('the faults of YINI include what lint finds', () => {
  expect(faultsOf(draft('^ App\nport = 1\nPort = 2\n/END\n'))).toMatchObject([
    { name: 'case-only-difference' },
  ]);
});

test('fixes the errors, and then what lint finds', () => {
  expect(fixedText(draft('^ App\nhost = localhost\naccent = #336699\n'))).toBe(
    '^ App\nhost = "localhost"\naccent = 0x336699\n/END\n',
  );
});

test('fixes what it can beside an error that has no fix', () => {
  expect(fixedText(draft('[Printer\nno equals sign\n', 'vsml'))).toBe(
    '[Printer]\nno equals sign\n',
  );
});

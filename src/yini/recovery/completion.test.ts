import { withNotices } from '../../core/diagnostics/diagnostic';
import { applyEdits } from '../../core/text/text-edit';
import { readYini } from '../reader';
import { correctedForms } from '../test-support/corrected-forms';

const CORRECTED = ['YINI-3.5c', 'YINI-5.3.2b', 'YINI-13.6'];

const fixesIn = (text, spec?) =>
  withNotices(readYini(text, { spec })).flatMap(({ fix }) => fix ?? []);

describe.each([undefined, 'rc7'])('in the edition %s', (spec) => {
  test.each([
    ['a = [80\n    , 443]', 'a = [80,\n    443]'],
    ['a = [1 // one\n  ,\n  2]', 'a = [1, // one\n  2]'],
    ['a = [1\r\n,\r\n]', 'a = [1,\r\n]'],
    ['a = [[1] /*\n*/, 2]', 'a = [[1], /*\n*/ 2]'],
    ['a = [1 /*\n*/ ,\n2]', 'a = [1, /*\n*/\n2]'],
    ['a = [command"""\r\n x\r\n y\r\n"""\r\n, 2]', 'a = ["""x\r\ny""",\r\n2]'],
    ['a = 1\n/END\n--a = 2', 'a = 1\n/END\n// --a = 2'],
    ['^1/* c */ A', '^1 /* c */ A'],
  ])('%j is fixed to %j', (text, fixed) => {
    expect(applyEdits(text, fixesIn(text, spec))).toBe(fixed);
    expect(withNotices(readYini(fixed, { spec }))).toEqual([]);
  });

  test.each(['a = [\n, 1]', 'a = [1,\n, 2]', 'a = ["one\n, 2]'])(
    'the comma of %j has no sound item to move to',
    (text) => {
      const commas = withNotices(readYini(text, { spec })).filter(
        ({ code }) => code === 'YINI-13.6',
      );
      expect(commas.map(({ fix }) => fix)).toEqual([undefined]);
    },
  );
});

test('the fix of a corrected form takes that form away, and keeps the data', () => {
  const formsIn = ({ notices }) => notices.filter(({ code }) => CORRECTED.includes(code));
  const fixedCodes = new Set();
  for (const text of correctedForms(1, 100)) {
    const before = readYini(text);
    for (const { code, fix } of formsIn(before)) {
      const after = readYini(applyEdits(text, [fix]));
      expect([text, after.data, after.diagnostics, formsIn(after).length]).toEqual([
        text,
        before.data,
        [],
        formsIn(before).length - 1,
      ]);
      fixedCodes.add(code);
    }
  }
  expect(fixedCodes).toEqual(new Set(CORRECTED));
});

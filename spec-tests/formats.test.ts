import { codesIn, outcomeOf } from '../src/conformance/case';
import { judge } from '../src/conformance/judge';
import { partsOf, SMALL_FORMATS } from '../src/formats/test-support/small-formats';
import { ENGINES } from '../src/yini/options';

describe.each(SMALL_FORMATS)('$name', (format) => {
  const { cases, codes } = partsOf(format.name);
  const { open } = format.load();
  const codesOfReading = codes.filter(({ wrong }) => wrong !== undefined);

  test.each(cases)('$name', ({ name, input, options, expected }) => {
    for (const engine of ENGINES) {
      expect(
        judge(expected, outcomeOf(open(input, { ...options, fileName: name, engine }))),
      ).toEqual([]);
    }
  });

  test('every code of reading has a case', () => {
    const cited = new Set(cases.flatMap(({ expected }) => codesIn(expected)));
    expect(codesOfReading.map(({ code }) => code).filter((code) => !cited.has(code))).toEqual([]);
  });

  test.each(codesOfReading)(
    'the examples of $code stand on either side of its rule',
    ({ code, wrong, right }) => {
      expect(codesIn(outcomeOf(open(wrong!, {})))).toEqual([code]);
      expect(codesIn(outcomeOf(open(right!, {})))).toEqual([]);
    },
  );
});

import catalogue from '../grammar/codes.json';
import { codesIn, outcomeOf } from '../src/conformance/case';
import { judge } from '../src/conformance/judge';
import { codesOf, verdictOf } from '../src/core/diagnostics/catalogue';
import { formatNamed } from '../src/formats/registry';
import { ENGINES } from '../src/yini/options';
import { loadSuites } from '../tools/spec/suites';

describe.each(loadSuites())('$format', ({ format, cases, open }) => {
  test.each(cases)('$name', (tested) => {
    for (const engine of ENGINES)
      expect(judge(tested.expected, outcomeOf(open(tested, engine)))).toEqual([]);
  });

  const codes = Object.values(codesOf(catalogue[format.toUpperCase()] ?? {}));
  for (const code of codes.filter(({ wrong }) => wrong !== undefined)) {
    test(`the examples of ${code.code} stand on either side of its rule`, () => {
      const mode = verdictOf(code, 'lenient') === 'allowed' ? 'strict' : 'lenient';
      const codesOfText = (text) =>
        codesIn(outcomeOf(formatNamed(format)!.load().open(text, { mode })));
      expect(codesOfText(code.wrong)).toEqual([code.code]);
      expect(codesOfText(code.right)).toEqual([]);
    });
  }
});

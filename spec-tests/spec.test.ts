import catalogue from '../grammar/codes.json';
import { codesIn, outcomeOf } from '../src/conformance/case';
import { judge } from '../src/conformance/judge';
import { codesOf, verdictOf } from '../src/core/diagnostics/catalogue';
import { formatNamed } from '../src/formats/registry';
import { editionNamed } from '../src/yini/edition';
import { EDITIONS, ENGINES } from '../src/yini/options';
import { loadSuites } from '../tools/spec/suites';

describe.each(loadSuites())('$format', ({ format, cases, open }) => {
  test.each(cases)('$name', (tested) => {
    for (const engine of ENGINES)
      expect(judge(tested.expected, outcomeOf(open(tested, engine)))).toEqual([]);
  });

  const codes = Object.values(codesOf(catalogue[format.toUpperCase()] ?? {}));
  for (const code of codes.filter(({ wrong }) => wrong !== undefined)) {
    test(`the examples of ${code.code} stand on either side of its rule`, () => {
      // The first edition and mode in which the rule holds.
      const options = [undefined, ...EDITIONS]
        .flatMap((spec) => (['lenient', 'strict'] as const).map((mode) => ({ spec, mode })))
        .find(({ spec, mode }) => verdictOf(code, mode, editionNamed(spec).lineage) !== 'allowed');
      const codesOfText = (text) =>
        codesIn(outcomeOf(formatNamed(format)!.load().open(text, options!)));
      expect(codesOfText(code.wrong)).toEqual([code.code]);
      expect(codesOfText(code.right)).toEqual([]);
    });
  }
});

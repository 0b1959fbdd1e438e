// What holds for the small formats holds for each dialect. `make fuzz` runs this for longer.
import { Random } from '../../conformance/sentences/random';
import { valuesIn } from '../../core/data/access';
import { isScalar } from '../../core/data/value';
import { isError } from '../../core/diagnostics/diagnostic';
import { YiniError } from '../../core/diagnostics/yini-error';
import { brokenProperties, textsOf } from '../test-support/properties';
import { DIALECTS } from './test-support/members';

describe.each(DIALECTS)('$name', ({ format, parts, texts, open, documentOf }) => {
  test('the properties hold on generated and mutated texts', () => {
    const random = new Random(1);
    const failures = [...textsOf(format, 1, 300, parts)]
      .map((text) => ({ text, broken: brokenProperties(format, text, random) }))
      .filter(({ broken }) => broken.length > 0);
    expect(failures).toEqual([]);
  });

  test('setting a value changes no byte before its key or after its value', () => {
    const random = new Random(2);
    let edits = 0;
    for (const text of texts.filter((each) => !open(each).diagnostics.some(isError))) {
      for (const [path, value] of valuesIn(open(text).data)) {
        if (!isScalar(value)) continue;
        const document = documentOf(text);
        const { start, end } = document.rangeOf(path);
        const before = text.slice(0, start.offset).replace(/\s*[=:]?\s*$/, '');
        try {
          document.set(path, random.pick(['x', '', 'a "b" #c', 'one\ntwo', 7]));
        } catch (error) {
          if (error instanceof YiniError && error.ruleName === 'unsupported-value') continue;
          throw error;
        }
        expect(String(document).startsWith(before)).toBe(true);
        expect(String(document).endsWith(text.slice(end.offset))).toBe(true);
        edits++;
      }
    }
    expect(edits).toBeGreaterThan(2);
  });
});

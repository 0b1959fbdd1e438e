// What must hold for every small format. `make fuzz` runs the properties for longer.
import { hasError, outcomeOf } from '../../conformance/case';
import { Random } from '../../conformance/sentences/random';
import { isSameData, valuesIn } from '../../core/data/access';
import { encode } from '../../core/text/decode';
import { isError } from '../../core/diagnostics/diagnostic';
import { YiniError } from '../../core/diagnostics/yini-error';
import { readYini } from '../../yini/reader';
import { YINI_FORMAT } from '../registry';
import { brokenProperties, textsOf } from '../test-support/properties';
import { documentOf, partsOf, SMALL_FORMATS } from '../test-support/small-formats';
import { writeAs } from '../write';

describe.each(SMALL_FORMATS)('$name', (format) => {
  const { cases } = partsOf(format.name);
  const { open } = format.load();
  const valid = cases
    .filter(({ expected }) => !hasError(expected))
    .map(({ name, input, options }) => {
      const { data, source } = open(input, options);
      return { name, options, data, text: source.text.slice(source.start) };
    });

  test.each(valid)(
    '$name converts to YINI and to its own format with equal data',
    ({ data, options }) => {
      const root = Array.isArray(data) ? 'items' : undefined;
      const asYini = readYini(writeAs(YINI_FORMAT, data, { root }, () => {})).data;
      expect(isSameData(root ? asYini[root] : asYini, data)).toBe(true);
      expect(
        isSameData(
          open(
            writeAs(format, data, options, () => {}),
            options,
          ).data,
          data,
        ),
      ).toBe(true);
    },
  );

  test.each(valid)('$name reads the same however it is saved', ({ text, data, options }) => {
    const crlf = text.replace(/\r?\n/g, '\r\n');
    const saved = [
      `\uFEFF${text}`,
      crlf,
      encode(`\uFEFF${crlf}`, 'utf-16le')!,
      text.replace(/(?<=[^\r\n])\r?\n$/, ''),
    ];
    for (const input of saved) {
      const opened = open(input, options);
      expect(opened.diagnostics.filter(isError)).toEqual([]);
      expect(outcomeOf(opened).json).toBe(outcomeOf({ data, diagnostics: [] }).json);
    }
  });

  // A document checks each edit by reading it back, so one that comes through is right.
  test.each(valid)(
    '$name is edited, or the edit is refused for a reason of the format',
    ({ text, data, options }) => {
      const wrong: string[] = [];
      const attempt = (
        what: string,
        edit: (document: ReturnType<typeof documentOf>) => unknown,
      ) => {
        try {
          edit(documentOf(format.name, text, options));
        } catch (error) {
          const isReasoned =
            error instanceof YiniError && !error.message.includes('would change other data');
          if (!isReasoned) wrong.push(`${what}: ${error}`);
        }
      };
      for (const [path, value] of valuesIn(data)) {
        if (typeof value === 'string')
          attempt(`set ${path}`, (document) => document.set(path, 'other'));
        if (typeof value === 'number') attempt(`set ${path}`, (document) => document.set(path, 7));
        attempt(`add beside ${path}`, (document) =>
          document.set([...path.slice(0, -1), 'added'], value),
        );
        attempt(`rename ${path}`, (document) => document.rename(path, 'renamed'));
        attempt(`delete ${path}`, (document) => document.delete(path));
      }
      expect(wrong).toEqual([]);
    },
  );

  test('the properties hold on generated and mutated texts', () => {
    const random = new Random(1);
    const failures = [...textsOf(format, 1, 300)]
      .map((text) => ({ text, broken: brokenProperties(format, text, random) }))
      .filter(({ broken }) => broken.length > 0);
    expect(failures).toEqual([]);
  });
});

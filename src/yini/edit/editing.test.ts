import { join } from 'node:path';
import { loadCases } from '../../conformance/file-access';
import { Random } from '../../conformance/sentences/random';
import { EDITIONS } from '../options';
import { documents } from '../test-support/documents';
import { brokenEditingProperties } from '../test-support/editing';

/** For a longer run: `DOCUMENTS=50000 SEED=7 npx jest editing` */
const DOCUMENTS = Number(process.env.DOCUMENTS ?? 1000);
const SEED = Number(process.env.SEED ?? 1);
const MOST_SHOWN = 6;

const cases = loadCases(join(__dirname, '../../../spec-tests/yini')).map(({ input }) =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(input),
);

test.each([undefined, ...EDITIONS])(
  'the tools hold on every case and on generated texts, edition %s',
  (spec) => {
    const random = new Random(SEED);
    const failures = [...cases, ...documents(SEED, DOCUMENTS, spec)]
      .flatMap((text) =>
        brokenEditingProperties(text, { spec }, random).map((property) =>
          JSON.stringify({ property, text }),
        ),
      )
      .sort((a, b) => a.length - b.length);
    expect(failures.slice(0, MOST_SHOWN)).toEqual([]);
  },
);

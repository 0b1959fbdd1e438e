import { EDITIONS } from '../options';
import { documents } from '../test-support/documents';
import { brokenProperties } from '../test-support/properties';

/** For a longer run: `DOCUMENTS=50000 SEED=7 npx jest properties` */
const DOCUMENTS = Number(process.env.DOCUMENTS ?? 600);
const SEED = Number(process.env.SEED ?? 1);
const MOST_SHOWN = 5;

const settings = [undefined, ...EDITIONS].flatMap((spec) =>
  (['lenient', 'strict'] as const).map((mode) => ({ spec, mode })),
);

test.each(settings)('the properties hold in $mode mode, edition $spec', (options) => {
  const seed = SEED * settings.length + settings.indexOf(options);
  const failures = [...documents(seed, DOCUMENTS, options.spec)]
    .flatMap((text) => brokenProperties(text, options).map((property) => ({ property, text })))
    .sort((a, b) => a.text.length - b.text.length);
  expect(failures.slice(0, MOST_SHOWN)).toEqual([]);
});

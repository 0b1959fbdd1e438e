import v8 from 'node:v8';

/** The modules ask for the size of the heap once, so each test loads them anew. */
function withHeapOf(gigabytes: number) {
  jest.resetModules();
  const statistics = { ...v8.getHeapStatistics(), heap_size_limit: (gigabytes + 0.05) * 2 ** 30 };
  jest.spyOn(v8, 'getHeapStatistics').mockReturnValue(statistics);
}

afterEach(() => jest.restoreAllMocks());

test.each([
  ['toml', `a = [${'1,'.repeat(2_600_000)}]`],
  ['yaml', `[${'1,'.repeat(2_600_000)}]`],
  ['xml', `<a>${'<b/>'.repeat(2_600_000)}</a>`],
])('%s of too many values for a heap of 1 GB is refused', async (name, text) => {
  withHeapOf(1);
  const { formatNamed } = await import('../../registry');
  const { diagnostics } = formatNamed(name)!.load().open(text, {});
  expect(diagnostics.map(({ code }) => code)).toEqual(['LIMIT-value-count']);
});

test.each([
  [0.5, 10],
  [1, 10],
  [4, 40],
])('a heap of %d GB holds %d values, at 10 for each GB', async (gigabytes, most) => {
  withHeapOf(gigabytes);
  const { Tally } = await import('./capacity');
  const [tally, place] = [new Tally(10), { start: 0, end: 1 }];
  tally.add(place, most);
  expect(() => tally.add(place)).toThrow();
});

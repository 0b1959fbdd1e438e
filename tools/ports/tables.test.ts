import { limits } from '../../generated/tables/default.json';
import { DEEPEST_LEVEL, MOST_MARKERS } from '../../src/yini/read/markers';

test("the ports have the main reader's limits on a header", () => {
  expect(limits).toMatchObject({ markers: MOST_MARKERS, level: DEEPEST_LEVEL });
});

// Otherwise `make spec`, which generates and then reads in one process, would read with the old grammar.
test('writing the tables loads no generated edition', () => {
  jest.isolateModules(() => {
    jest.doMock('../../generated/yini-default/edition', () => {
      throw new Error('It was loaded.');
    });
    expect(() => require('./tables')).not.toThrow();
    expect(() => require('../../src/yini/edition')).toThrow('It was loaded.');
  });
});

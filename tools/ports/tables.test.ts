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

import { getTabSize, setTabSize, YiniParseError } from '../index';
import { thrownBy } from './test-support/thrown-by';

test('starts at 4 and stores 1 to 32', () => {
  expect(getTabSize()).toBe(4);
  for (const size of [1, 32]) {
    setTabSize(size);
    expect(getTabSize()).toBe(size);
  }
});

test.each([0, 33, 2.5, NaN, '4'])('refuses %p and keeps its value', (size) => {
  const before = getTabSize();
  const error = thrownBy(() => setTabSize(size as number));
  expect(error).toBeInstanceOf(YiniParseError);
  expect(error).toMatchObject({
    name: 'YiniInternalError',
    type: 'Internal-Error',
    typeKey: 'internal_error',
    sourceType: 'None/Ignore',
  });
  expect(getTabSize()).toBe(before);
});

import { fixYini, lintYini } from './lint';

describe.each([undefined, 'rc7'])('in the edition %s', (spec) => {
  const options = { spec, disable: ['missing-terminator', 'top-section-count', 'orphan-member'] };

  test.each(['channel = #general\n', 'share = //server/files\n'])('%j is not made null', (text) => {
    expect(lintYini(text, options).diagnostics).toHaveLength(1);
    expect(fixYini(text, options)).toBe(text);
  });

  test.each(['pin = 1234#!\n', 'pin = #!1234\n'])('%j gains no blank', (text) => {
    expect(fixYini(text, options)).toBe(text);
  });

  test('a blank value before a true comment is', () => {
    expect(fixYini('a = // later\nb =\n', options)).toBe('a = null // later\nb = null\n');
  });
});

import { shrink } from './shrink';

test('brackets are cut in pairs, and a member with its comma', () => {
  const holdsTrue = (text: string) => {
    try {
      return JSON.stringify(JSON.parse(text)).includes('true');
    } catch {
      return false;
    }
  };
  expect(shrink('[[true],{"key":false}]', holdsTrue)).toBe('true');
});

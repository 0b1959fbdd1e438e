import { isKept, recordedSurface, surface } from './surface';

const recorded = recordedSurface();
let current: string[];
beforeAll(() => void (current = surface()), 120_000);

test('nothing has left the public surface', () => {
  expect(recorded.filter((line) => !isKept(line, current))).toEqual([]);
});

test('nothing has joined it unrecorded; `make surface` records it', () => {
  expect(current.filter((line) => !recorded.includes(line))).toEqual([]);
});

test.each([
  ['an option may take more', 'ParseOptions.spec?', '"a" | "c" | "b"', true],
  ['an option may not take less', 'ParseOptions.spec?', '"a"', false],
  ['a result may not give more', 'Result.kind', '"a" | "b" | "c"', false],
])('%s choices', (_, member, choices, isAllowed) => {
  const line = (type: string) => `type index ${member}: ${type}`;
  expect(isKept(line('"a" | "b"'), [line(choices)])).toBe(isAllowed);
});

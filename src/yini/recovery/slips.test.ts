import { applyEdits, replace } from '../../core/text/text-edit';
import { readYini } from '../reader';

const DOCUMENT = `^ App
name = "Demo app" // shown
tags = ["a", "b"]
size = { width: 3, height: 4 }

^^ Server
note = "one " +
  "two"
users = [
  { id: 1, name: "Ann", roles: ["x", "y"] },
  {
    id: 2,
    limits: { files: 1 }
  }
]
motto = """first
second"""
hosts = [
  "a",
  "b"
]
text = """
  more
"""
db = {
  pool: {
    min: 1
  },
  ports: [
    80,
    443
  ],
  tls: off
}
/END
`;

const marks = [...DOCUMENT.matchAll(/["[\]{},=:]/g)];

test.each([
  ['lenient', 'losing', 0],
  ['strict', 'losing', 0],
  ['lenient', 'doubling', 2],
  ['strict', 'doubling', 2],
] as const)('in %s mode, %s any one mark gives one diagnostic', (mode, _slip, copies) => {
  const noisy = marks.flatMap(({ 0: mark, index: start }) => {
    // A fourth quote after an opener is the first character of the text.
    if (copies === 2 && DOCUMENT.slice(0, start + 3).match(/= """[^]{0,2}$/)) return [];
    const text = applyEdits(DOCUMENT, [replace({ start, end: start + 1 }, mark.repeat(copies))]);
    const { diagnostics, source } = readYini(text, { mode });
    const codes = diagnostics.map(({ code }) => code);
    return codes.length === 1 ? [] : [`${source.slice(source.lineAt(start))} ${codes}`];
  });
  expect(noisy).toEqual([]);
});

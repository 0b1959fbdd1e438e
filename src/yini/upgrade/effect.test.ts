import { isDeepStrictEqual } from 'node:util';
import { Random } from '../../conformance/sentences/random';
import { isError } from '../../core/diagnostics/diagnostic';
import { readYini } from '../reader';
import { effectOn } from './effect';
import { upgradeYini } from './upgrade';

const MARKED = '`a\\\\b` = 1\n// yini-upgraded-to: rc7\n';

test.each([
  ['color = #FF9900\n', 'color = 0xFF9900\n'],
  ['v = "v" + 1.50\n', 'v = "v" + 1.5\n'],
  ['`c\\d` = 2\n', '`c\\\\d` = 2\n'],
])('below the mark, %j keeps the meaning that the other commands give it', (line, upgraded) => {
  expect(upgradeYini(MARKED + line, { to: 'rc7' })).toBe(MARKED + upgraded);
});

test('where the edition of the mark is named, it reads all of the text', () => {
  expect(upgradeYini(`${MARKED}v = "v" + 1.50\nc = #F90\n`, { spec: 'rc7', to: 'rc7' })).toBe(
    `${MARKED}v = "v" + 1.50\nc = null #F90\n`,
  );
});

test('a text gains the mark even if the old edition can no longer read it', () => {
  const upgraded = upgradeYini('`a\\b` = C"x"\n', { spec: 'rc6', to: 'rc7' });
  expect(upgraded).toBe('`a\\\\b` = E"x"\n// yini-upgraded-to: rc7\n');
});

/** Whatever some two editions read otherwise. */
const NAMES = [(n) => `k${n}`, (n) => `k${n}`, (n) => `\`dir\\k${n}\``, (n) => `\`C:\\a\\k${n}\``];
const VALUES = [
  ...['1', '"a\\b"', '#FF9900', '', '%101', 'C"\\t"', 'C"\\01"', '"v" + 1.50', '"" + 1e3', '[%1]'],
  ...['/* a\n */ 80', '{ `x\\y`: 1 }', 'command"""\n  x\n  """', '1 // note'],
];

const dataOf = (text, spec) => {
  const { data, diagnostics } = readYini(text, { spec });
  return diagnostics.some(isError) ? undefined : data;
};

test.each([
  [undefined, 'rc7'],
  [undefined, 'rc8-draft'],
  ['rc6', 'rc7'],
  ['rc5', 'rc7'],
])('from %s to %s, no run between edits loses data or changes it in silence', (spec, to) => {
  const random = new Random(4);
  const seen = { runs: 0, marked: 0, changed: 0, misread: 0 };
  for (let file = 0; file < 150; file++) {
    let [text, meant] = ['', {}];
    for (let run = 0; run < 3; run++) {
      // An edit is written for the edition that the commands read.
      for (let edit = random.below(3); edit >= 0; edit--) {
        const line = `${random.pick(NAMES)(`${run}${edit}`)} = ${random.pick(VALUES)}\n`;
        const edited = random.below(2) ? text + line : line + text;
        if (dataOf(edited, spec) !== undefined)
          [text, meant] = [edited, { ...meant, ...dataOf(line, spec) }];
      }
      if (text === '') continue;
      const upgraded = upgradeYini(text, { spec, to });
      expect({ text, data: dataOf(upgraded, to) }).toEqual({ text, data: meant });
      expect(upgradeYini(upgraded, { spec, to })).toBe(upgraded);

      for (const reader of new Set([spec, undefined])) {
        const [before, after] = [dataOf(text, reader), dataOf(upgraded, reader)];
        const effect = effectOn({ spec: reader }, text, upgraded, to);
        expect({ text, ...effect }).toEqual({
          text,
          isChanged: before !== undefined && !isDeepStrictEqual(before, after),
          isMisread: !isDeepStrictEqual({ ...after }, meant),
        });
        seen.changed += Number(effect.isChanged);
        seen.misread += Number(effect.isMisread);
      }
      seen.runs++;
      seen.marked += Number(text.includes('yini-upgraded-to'));
      text = upgraded;
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
});

import fc from 'fast-check';
import { EMPTY, textOf } from './expression';
import { DEAD, expressionOf } from './graph';

// Five classes. The signs mean something in a set or outside one, and the last class is all else.
const SAMPLES = ['-', '[', ']', '\n', '😀'];
const RANGES = [0, 4, 0x0a, 3, 0x0b, 4, 0x2d, 0, 0x2f, 4, 0x5b, 1, 0x5d, 2, 0x5f, 4];
const SYNTAX = { escaped: (codePoint: number) => `\\u{${codePoint.toString(16)}}` };
const STATES = 4;

const state = fc.record({
  isEnd: fc.boolean(),
  targets: fc.array(fc.nat(STATES), { minLength: SAMPLES.length, maxLength: SAMPLES.length }),
});
const dfa = fc.array(state, { minLength: STATES + 1, maxLength: STATES + 1 });
const texts = fc.array(fc.array(fc.nat(SAMPLES.length - 1), { maxLength: 6 }), { minLength: 30 });

test('an expression matches the texts that its DFA accepts, and no others', () => {
  const agree = fc.property(dfa, texts, (states, tried) => {
    const expression = expressionOf(
      {
        start: 1,
        targetsOf: (at) => states[at].targets,
        endingOf: (at) => (states[at].isEnd ? EMPTY : undefined),
      },
      RANGES,
      SYNTAX,
    );
    const pattern = new RegExp(`^(?:${textOf(expression)})$`, 'u');
    for (const classes of tried) {
      const end = classes.reduce((at, id) => (at === DEAD ? DEAD : states[at].targets[id]), 1);
      const text = classes.map((id) => SAMPLES[id]).join('');
      expect(expression.length > 0 && pattern.test(text)).toBe(end !== DEAD && states[end].isEnd);
    }
  });
  fc.assert(agree, { seed: 1, numRuns: 100 });
});

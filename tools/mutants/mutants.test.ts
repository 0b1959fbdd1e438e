import { editionWith, TEXTS, textsWith } from '../compile/test-support/edition-with';
import { largerSets, smallerSets } from './character-sets';
import { KINDS } from './edits';
import { mutantsOf } from './mutants';
import { describeTrial } from './report';
import { numbersIn } from './run';
import { findingsIn, Trials } from './trial';

function firstMutants(count, seed) {
  const mutants = mutantsOf(TEXTS, seed);
  return Array.from({ length: count }, () => mutants.next().value);
}

describe('the mutator', () => {
  const mutants = firstMutants(300, 1);
  const rulesOf = (list) => list.map(({ file, written }) => `${file} ${written}`);

  test('gives the same mutants for one seed, and others for another', () => {
    expect(rulesOf(firstMutants(20, 1))).toEqual(rulesOf(mutants.slice(0, 20)));
    expect(rulesOf(firstMutants(20, 2))).not.toEqual(rulesOf(mutants.slice(0, 20)));
  });

  test('makes edits of every kind, each in one file', () => {
    expect(new Set(mutants.map(({ kind }) => kind))).toEqual(new Set(KINDS));
    for (const { texts, file } of mutants)
      expect(Object.keys(texts).filter((path) => texts[path] !== TEXTS[path])).toEqual([file]);
  });

  test('knows the editions in which a rule holds', () => {
    const editionsOf = (file, rule) =>
      mutants.find((each) => each.file === file && each.rule === rule).editions.toSorted();
    expect(editionsOf('YiniRules.g4', 'gap')).toHaveLength(5);
    expect(editionsOf('YiniRules.g4', 'name')).toEqual(['rc7', 'rc8-draft']);
  });

  test('changes a set by one character or one range', () => {
    expect(smallerSets('[x-z\\]]')).toEqual(['[y-z\\]]', '[x-y\\]]', '[\\]]', '[x-z]']);
    expect(largerSets('[\\u0000-\\u0008A]')).toContain('[\\u0000-\\bA\\t]');
    expect(largerSets('[A]')).not.toContain('[Aa]');
  });

  test('is asked for a count, or for numbers', () => {
    expect(numbersIn('3')).toEqual([1, 2, 3]);
    expect(numbersIn('#17 #4')).toEqual([17, 4]);
    expect(() => numbersIn('many')).toThrow('MUTANTS is a count');
  });
});

describe('a trial', () => {
  const trials = new Trials(TEXTS, 1);

  // CI tries more, and with the ports.
  test('finds no broken promise under the first mutants', async () => {
    for (const mutant of firstMutants(7, 1).map((each) => ({ ...each, editions: ['default'] }))) {
      const outcome = await trials.of(mutant);
      expect(outcome.findings.length > 0 ? describeTrial(mutant, outcome) : []).toEqual([]);
    }
  });

  test('tells what stops, what a case catches, what changes nothing, and what survives', async () => {
    const fateOf = async (edits) =>
      (await trials.of({ number: 1, editions: ['default'], texts: textsWith(edits) })).fate;
    const fateOfRule = (from, to) => fateOf({ 'YiniRules.g4': [[from, to]] });
    expect(await fateOfRule('EQUALS value? ;', 'EQUALS value* ;')).toMatchObject({
      name: 'stopped',
    });
    expect(await fateOfRule('EQUALS value? ;', 'EQUALS value ;')).toMatchObject({ name: 'caught' });
    expect(await fateOfRule('(STRICT | LENIENT)?', '(LENIENT | STRICT)?')).toEqual({
      name: 'same',
    });
    const lexer = [["NULL_SPELLING  : 'null'", "NULL_SPELLING  : 'null' | 'zilch'"]];
    expect(await fateOf({ 'YiniLexer.g4': lexer })).toMatchObject({
      name: 'survived',
      witness: { effect: 'accepted', text: expect.stringContaining('zilch') },
    });
  });

  test('shows a shortest text on which the engines part', () => {
    const edition = editionWith({});
    const { loadReference } = editionWith({ 'YiniRules.g4': [['value? ;', 'value ;']] }).grammar;
    const twoFaced = { ...edition, grammar: { ...edition.grammar, loadReference } };
    expect(findingsIn(twoFaced, ['a = 1', '^ App\nport =\n'])).toMatchObject([
      { promise: 'the engines agree', text: '=' },
    ]);
  });
});

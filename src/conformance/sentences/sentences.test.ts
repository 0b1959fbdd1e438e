import { Source } from '../../core/text/source';
import { EDITIONS, type Edition } from '../../yini/options';
import { syntaxOf } from '../../yini/syntax';
import { Random } from './random';
import { isSentence, SentenceGenerator } from './sentences';

function sentences(edition: Edition, seed: number): string[] {
  const generator = new SentenceGenerator(syntaxOf(edition).grammar, new Random(seed));
  return Array.from({ length: 200 }, () => generator.sentence(30));
}

const refusedBy = (edition: Edition, texts: string[]) =>
  texts.filter((text) => !isSentence(syntaxOf(edition).grammar, new Source(text)));

test('the seed decides the sentences', () => {
  expect(sentences('rc6', 1)).toEqual(sentences('rc6', 1));
  expect(sentences('rc6', 1)).not.toEqual(sentences('rc6', 2));
});

test.each(EDITIONS)('%s accepts its own sentences', (edition) => {
  expect(refusedBy(edition, sentences(edition, 1))).toEqual([]);
});

test('sentences show where two grammars differ', () => {
  expect(refusedBy('rc6', sentences('rc5', 1))).not.toEqual([]);
});

import { Source } from '../../core/text/source';
import { EDITIONS, type EditionName } from '../../yini/options';
import { editionNamed } from '../../yini/edition';
import { Random } from './random';
import { isSentence, SentenceGenerator } from './sentences';

function sentences(edition: EditionName, seed: number): string[] {
  const generator = new SentenceGenerator(editionNamed(edition).grammar, new Random(seed));
  return Array.from({ length: 200 }, () => generator.sentence(30));
}

const refusedBy = (edition: EditionName, texts: string[]) =>
  texts.filter((text) => !isSentence(editionNamed(edition).grammar, new Source(text)));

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

import { grammar as jngl } from '../../../generated/jngl/grammar';
import { grammar as stars } from '../../../generated/jsinf-star/grammar';
import { grammar as dashes } from '../../../generated/jsinf/grammar';
import { soleTokenType } from '../../core/engine/vocabulary';
import { changedSpellings, spellingsOf } from './lexer-tour';
import { Surroundings } from './surroundings';

test('the spellings of a token take each of its steps', () => {
  const texts = spellingsOf(jngl.tables, new Set(['DOUBLE_STRING'])).map(({ text }) => text);
  const escapes = [...'"\\/bfnrt', 'uaaaF'].map((letter) => `"\\${letter}"`);
  expect(texts).toEqual(expect.arrayContaining(['""', ...escapes]));
  const types = new Set(texts.map((text) => jngl.tables.tokens[soleTokenType(jngl, text)!]));
  expect([...types]).toEqual(['DOUBLE_STRING']);
});

test('two lexers differ in just the spellings that one of them changed', () => {
  expect(changedSpellings(dashes.tables, dashes.tables)).toEqual([]);
  const changes = changedSpellings(dashes.tables, stars.tables);
  expect(changes).toEqual(
    expect.arrayContaining([
      { mode: 'DEFAULT_MODE', text: '***\n', tokens: ['TEXT', 'OPEN_FENCE'] },
      { mode: 'BLOCK', text: '---\n', tokens: ['CLOSE_FENCE', 'BLOCK_LINE'] },
    ]),
  );
  expect(changes.filter(({ text }) => !/^(---|\*\*\*)/.test(text))).toEqual([]);
});

test('a spelling is put between each pair of neighbours that its token had', () => {
  const surroundings = new Surroundings(jngl, ['a: 1', 'b: 2', '[3]']);
  expect(surroundings.around('-7', 'DEFAULT_MODE', 'INTEGER', 5)).toEqual(['a: -7', '[-7]']);
});

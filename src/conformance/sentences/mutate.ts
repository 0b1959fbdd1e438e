import type { CompiledGrammar } from '../../core/engine/contract';
import { tokensOf } from '../../core/engine/vocabulary';
import { Source } from '../../core/text/source';
import type { Random } from './random';

/**
 * Makes one slip in a text: a token or a character is lost, doubled or replaced, something stray
 * is put before it, or the text is cut short there. `stray` supplies what is put in.
 */
export function mutate(
  text: string,
  { grammar, random, stray }: { grammar: CompiledGrammar; random: Random; stray: () => string },
): string {
  if (text === '') return stray();
  const source = new Source(text);
  const offset = random.below(text.length);
  const character = { start: offset, end: offset + 1 };
  const span = random.pick([character, random.pick([...tokensOf(grammar, source)]) ?? character]);
  const [part, rest] = [source.slice(span), text.slice(span.end)];
  const endings = [rest, part + part + rest, stray() + rest, stray() + part + rest, ''];
  return text.slice(0, span.start) + random.pick(endings);
}

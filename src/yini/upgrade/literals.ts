// How a name or a literal of one edition is spelt in another, so that it means the same there.
import type { Token } from '../../core/engine/contract';
import { T, type Edition } from '../edition';
import {
  fitsBits,
  joinedSpelling,
  numberValue,
  splitNumber,
  type NumberParts,
} from '../read/numbers';
import { Speller } from '../write/speller';

/** Each method gives undefined for what the new edition cannot spell, which reading it then shows. */
export class Translator {
  private readonly speller: Speller;

  constructor(
    private readonly text: string,
    private readonly from: Edition,
    private readonly to: Edition,
  ) {
    this.speller = Speller.of(to);
  }

  name(token: Token): string | undefined {
    const name = this.from.textOf(this.text, token);
    const written = this.slice(token);
    return this.readsAs(written, this.to.names, name) ? written : this.speller.name(name);
  }

  /** `isJoined` says that it follows a `+`. */
  literal(token: Token, isJoined: boolean): string | undefined {
    const { from, to } = this;
    const written = this.slice(token);
    if (from.strings.has(token.type)) return this.string(token);
    const word = from.words[token.type];
    if (word !== undefined)
      return to.typeOf(written) === token.type ? written : this.speller.word(word);
    const parts = splitNumber(written, from.meanings.numbers) as NumberParts;
    const respelt = this.withKnownPrefix(written, parts);
    return isJoined ? this.joinedNumber(respelt, parts) : respelt;
  }

  private string(token: Token): string | undefined {
    const { from, to, speller } = this;
    const written = this.slice(token);
    const text = from.textOf(this.text, token);
    const { prefix, quote } = from.forms[token.type]?.delimitersOf(written) ?? { prefix: '' };
    const form = to.strings.has(token.type) ? to.forms[token.type] : undefined;
    const isCrowded =
      token.type === T.BLOCK_STRING && !speller.mayFollowBlock(this.text.slice(token.end));
    if (form === undefined || isCrowded) return speller.string(text, quote);

    // Of the prefixes that turn escapes on, only the first is current.
    const [first, ...others] = form.meaning.prefixes;
    const current = form.escapes ? [first] : [first, ...others];
    const isCurrent = current.some((each) => each.toLowerCase() === prefix.toLowerCase());
    const modern = isCurrent
      ? prefix
      : prefix === prefix.toLowerCase()
        ? first.toLowerCase()
        : first;
    const kept = modern + written.slice(prefix.length);
    if (this.readsAs(kept, to.strings, text)) return kept;
    const withEscapes = form.meaning.spansLines ? T.CLASSIC_TRIPLE_STRING : T.CLASSIC_STRING;
    return speller.inForm(withEscapes, text, { quote }) ?? speller.string(text);
  }

  private withKnownPrefix(written: string, { prefix, base }: NumberParts): string {
    const { bases, deprecatedPrefixes } = this.to.meanings.numbers;
    const known = bases.find((other) => other.base === base.base)?.prefixes ?? [];
    const current = known.filter((each) => !deprecatedPrefixes.includes(each));
    if (current.length === 0 || current.includes(prefix.toLowerCase())) return written;
    return written.replace(prefix, () => current[0]);
  }

  /** It stays a number if some number gives the same text in both editions. */
  private joinedNumber(written: string, parts: NumberParts): string | undefined {
    const meant = joinedText(parts, this.from);
    const isSame = (candidate: string): boolean => {
      const { numbers } = this.to.meanings;
      const own =
        this.to.numbers.has(this.to.typeOf(candidate) ?? T.EOF) && splitNumber(candidate, numbers);
      if (!own || joinedText(own, this.to) !== meant || joinedText(own, this.from) !== meant)
        return false;
      const value = numberValue(own);
      return typeof value === 'number' || fitsBits(value, numbers.integerBits);
    };
    return [written, meant].find(isSame) ?? this.speller.string(meant);
  }

  private readsAs(written: string, kinds: ReadonlySet<number>, text: string): boolean {
    const type = this.to.typeOf(written) ?? T.EOF;
    return (
      kinds.has(type) && this.to.textOf(written, { type, start: 0, end: written.length }) === text
    );
  }

  private slice({ start, end }: Token): string {
    return this.text.slice(start, end);
  }
}

function joinedText(parts: NumberParts, { meanings }: Edition): string {
  return meanings.numbers.joined === 'spelling'
    ? joinedSpelling(parts)
    : String(numberValue(parts));
}

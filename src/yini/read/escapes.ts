// 6.2.1 What the escapes in a string stand for. The grammar has already decided that each is one.
import type { Escape, Meanings } from '../meanings';
import { worthOf } from './numbers';

/** An escape where it stands. */
export interface Escaped {
  readonly start: number;
  readonly end: number;
  readonly character: string;
}

/** Below this length, a failed attempt at JSON would cost more than a successful one saves. */
const LONG_STRING = 64;

/** What JSON reads between its own quotes. The bound keeps the matcher's stack small. */
// eslint-disable-next-line no-control-regex -- JSON allows none of them in a string
const JSON_BODY = /^[^\0-\x1F"\\]*(?:\\["\\/bfnrtu][^\0-\x1F"\\]*){0,10000}$/;

export class Escapes {
  private static readonly known = new WeakMap<readonly Escape[], Escapes>();

  /** The character that starts every escape. */
  readonly mark: string;
  /** By the UTF-16 unit after the mark, the longest spelling first. */
  private bySecondUnit: Escape[][] | undefined = undefined;
  private agreesWithJson: boolean | undefined = undefined;
  private hasJsonRefused = false;

  static of(meanings: Meanings, name: string): Escapes {
    const all = meanings.escapes[name];
    if (!this.known.has(all)) this.known.set(all, new this(all, meanings));
    return this.known.get(all) as Escapes;
  }

  private constructor(
    readonly all: readonly Escape[],
    private readonly meanings: Meanings,
  ) {
    this.mark = all[0].spelling[0];
  }

  replaceIn(body: string): string {
    const read = body.length >= LONG_STRING && this.asJson(body);
    if (read) return read;
    let text = '';
    let copied = 0;
    for (let at = body.indexOf(this.mark); at >= 0; at = body.indexOf(this.mark, copied)) {
      const { character, end } = this.at(body, at);
      text += body.slice(copied, at) + character;
      copied = end;
    }
    return text + body.slice(copied);
  }

  *foundIn(body: string): Iterable<Escaped> {
    for (let at = body.indexOf(this.mark); at >= 0;) {
      const escaped = this.at(body, at);
      yield escaped;
      at = body.indexOf(this.mark, escaped.end);
    }
  }

  /** Where JSON means the same, its native reader is several times faster. */
  private asJson(body: string): string | undefined {
    this.agreesWithJson ??= this.mark === '\\' && this.all.every((each) => this.isAsInJson(each));
    if (!this.agreesWithJson) return undefined;
    // A check costs a little every time, and a refusal much, so the checks begin after the first.
    if (this.hasJsonRefused && !JSON_BODY.test(body)) return undefined;
    try {
      return JSON.parse(`"${body}"`);
    } catch {
      this.hasJsonRefused = true;
      return undefined;
    }
  }

  private at(body: string, start: number): Escaped {
    const choices = (this.bySecondUnit ??= sorted(this.all))[body.charCodeAt(start + 1)];
    const escape =
      choices.length === 1
        ? choices[0]
        : (choices.find(({ spelling }) => body.startsWith(spelling, start)) as Escape);
    let end = start + escape.spelling.length;
    if ('character' in escape) return { start, end, character: escape.character };
    let codePoint = 0;
    for (const last = end + escape.most; end < last; end++) {
      const worth = worthOf(body[end], escape.base, this.meanings.numbers);
      if (worth === undefined) break;
      codePoint = codePoint * escape.base + worth;
    }
    return { start, end, character: String.fromCodePoint(codePoint) };
  }

  /** True also for an escape that JSON lacks, as a string with one is not given to it. */
  private isAsInJson(escape: Escape): boolean {
    const sample = 'base' in escape ? `${escape.spelling}00ff0` : escape.spelling;
    if (!JSON_BODY.test(sample)) return true;
    const { character, end } = this.at(sample, 0);
    return sample[1] === 'u'
      ? character === '\xff' && end === 6
      : character === JSON.parse(`"${sample}"`);
  }
}

function sorted(all: readonly Escape[]): Escape[][] {
  const bySecondUnit: Escape[][] = [];
  for (const escape of all.toSorted((a, b) => b.spelling.length - a.spelling.length))
    (bySecondUnit[escape.spelling.charCodeAt(1)] ??= []).push(escape);
  return bySecondUnit;
}

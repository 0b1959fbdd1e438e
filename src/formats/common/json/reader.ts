import type { Outline } from '../../../core/editing/outline';
import { CONVERT_CODES } from '../../../core/diagnostics/yini-error';
import { Scope } from '../../../core/data/scope';
import type { Value, ValueObject } from '../../../core/data/value';
import { MOST_VALUES, requireCapacity, Tally } from '../../kit/read/capacity';
import { LibraryReader } from '../../kit/read/library-reader';
import { outlineOf } from './outline';
import { commentsIn, Tokens } from './tokens';

const WORDS = { null: null, true: true, false: false };

/** A plain read of JSON keeps no places, so it has room for more than the other formats. */
const MOST = { lists: 5_000_000, objects: 2_000_000 };
/** A list grows in steps of 16 or more, so that a short one is mostly empty room. */
const SHORT_LIST = 16;

/** Reads JSON, with comments and trailing commas. */
export class JsonReader extends LibraryReader {
  protected readonly format = 'JSON';
  private readonly lists = new Tally(MOST.lists);
  private readonly objects = new Tally(MOST.objects);

  protected read(): void {
    const tokens = new Tokens(this.source);
    const { start } = tokens.span;
    const data = this.readValue(tokens, 1);
    if (tokens.kind !== 'end') throw tokens.expected('the end of the text');

    let whole: Outline | undefined;
    const { source } = this;
    this.data = data;
    this.comments = () => commentsIn(source);
    this.outline = {
      span: { start, end: tokens.previousEnd },
      get children() {
        return (whole ??= outlineOf(source)).children;
      },
    };
  }

  private readValue(tokens: Tokens, depth: number): Value {
    const { kind, span, value } = tokens;
    switch (kind) {
      case '{':
      case '[':
        this.checkDepth(depth, span);
        (kind === '{' ? this.objects : this.lists).add(span);
        tokens.advance();
        return kind === '{' ? this.readObject(tokens, depth) : this.readList(tokens, depth);
      case 'string':
      case 'number':
        tokens.advance();
        if (kind === 'string') return value;
        // JSON has one kind of number, and `JSON.parse` keeps this sign.
        return value === '-0' ? -0 : this.numberFrom(value, span);
      case 'null':
      case 'true':
      case 'false':
        tokens.advance();
        return WORDS[kind];
      default:
        throw tokens.expected(kind === 'unknown' ? 'a value; text needs double quotes' : 'a value');
    }
  }

  private readObject(tokens: Tokens, depth: number): ValueObject {
    const scope = new Scope();
    while (!tokens.take('}')) {
      const { span, value: name } = tokens;
      if (!tokens.take('string')) throw tokens.expected('a key in double quotes, or }');
      if (!tokens.take(':')) throw tokens.expected('a colon after the key');
      requireCapacity(scope.keys.length + 1, MOST_VALUES, span);
      const value = this.readValue(tokens, depth + 1);
      if (this.isFree(scope, name, span, CONVERT_CODES['duplicate-key']))
        scope.define(name, span, value);
      if (!tokens.take(',') && tokens.kind !== '}') throw tokens.expected('a comma or }');
    }
    return scope.object;
  }

  private readList(tokens: Tokens, depth: number): Value[] {
    const items: Value[] = [];
    while (!tokens.take(']')) {
      items.push(this.readValue(tokens, depth + 1));
      if (!tokens.take(',') && tokens.kind !== ']') throw tokens.expected('a comma or ]');
    }
    return items.length < SHORT_LIST ? items.slice() : items;
  }
}

import { grammar, T } from '../../../../generated/ini-php/grammar';
import { ESCAPES, WORDS } from '../../../../generated/ini-php/meanings';
import type { Value } from '../../../core/data/value';
import type { Outline } from '../../../core/editing/outline';
import type { Token } from '../../../core/engine/contract';
import { Scanner } from '../../../core/engine/table/scanner';
import { soleTokenType } from '../../../core/engine/vocabulary';
import { splitLines } from '../../../core/text/lines';
import type { Span } from '../../../core/text/source';
import { across, inside, trimmed } from '../../../core/text/spans';
import { Entries, Items } from '../../kit/read/entries';
import { CODES } from '../codes';
import { Escapes } from '../escapes';
import type { Member } from '../family-codec';
import { cutAtNul } from '../flaws';
import { directivesNamed, isScoped, unheededDirective } from '../names/php';
import { IniListener } from '../read/listener';

const escapes = new Escapes(ESCAPES.ESCAPE_LETTER);

/** What the words for true and for false read as. */
const SWITCHES = new Map<number | undefined, string>([
  [T.TRUE_WORD, '1'],
  [T.FALSE_WORD, ''],
]);

const DOUBLE_QUOTED: readonly number[] = [T.ESCAPED_QUOTED_TEXT, T.TEMPLATE_TEXT];
const LOOKED_UP: readonly number[] = [T.VARIABLE, T.TEMPLATE_TEXT];
const IN_ERROR_LEVEL: readonly number[] = [T.CONSTANT, T.NUMBER, T.BLANKS];

class PhpListener extends IniListener {
  private isItem = false;
  /** The types of the pieces of the value at hand. */
  private readonly types = new Set<number>();
  private lastType = 0;
  private isComputed = false;
  private depth = 0;
  /** For each object, the index that `key[]` would take. */
  private readonly nextIndexes = new Map<Entries, number>();

  override exitBracketedName(header: Token): void {
    const span = inside(header, header.type === T.QUOTED_SECTION_HEADER ? 2 : 1);
    this.names.push({ name: this.slice(span), span });
  }

  override enterEntry(first: Token): void {
    super.enterEntry(first);
    this.isItem = this.isComputed = false;
    this.types.clear();
  }

  exitIndex(index: Token): void {
    this.keyEnd = index.end;
    this.isItem = index.type === T.LIST_MARK;
    const name = this.slice(inside(index, index.type === T.QUOTED_INDEX ? 2 : 1));
    if (!this.isItem) this.index = { name, span: inside(index) };
  }

  exitWord(word: Token): void {
    this.value = SWITCHES.get(word.type) as string;
    this.span = word;
  }

  /** Double quotes swallow the blanks beside them. */
  override exitPiece(piece: Token): void {
    const followsQuotes = DOUBLE_QUOTED.includes(this.lastType);
    this.types.add((this.lastType = piece.type));
    if (DOUBLE_QUOTED.includes(piece.type)) this.blanks = '';
    if (piece.type !== T.BLANKS || !followsQuotes) super.exitPiece(piece);
  }

  exitOperator(): void {
    this.isComputed = true;
  }

  enterGroup(opener: Token): void {
    this.checkDepth(++this.depth, opener);
    this.isComputed = true;
  }

  exitGroup(): void {
    this.depth--;
  }

  exitNegation(): void {
    this.isComputed = true;
  }

  /** An error level such as `E_ALL & ~E_NOTICE` is written back as it stands, so it needs no warning. */
  exitValue(first: Token, last: Token): void {
    const types = [...this.types];
    if (this.isComputed) {
      this.span = trimmed(this.text, across(first, last));
      this.value = splitLines(this.slice(this.span)).join('\n');
    }
    const hasConstant = types.includes(T.CONSTANT);
    const isErrorLevel = hasConstant && types.every((type) => IN_ERROR_LEVEL.includes(type));
    const isEvaluated =
      this.isComputed || hasConstant || types.some((type) => LOOKED_UP.includes(type));
    if (isEvaluated && !isErrorLevel && this.isSound(this.key.span))
      this.report({ code: CODES['not-evaluated'], span: this.span });
  }

  protected override store(scope: Entries, name: string, value: Value, node: Outline): void {
    const { index, isItem } = this;
    if (index === undefined && !isItem) return super.store(scope, name, value, node);
    if (isItem && !(scope.nodeOf(name) instanceof Entries))
      return this.append(scope, name, value, node);
    const object = this.objectAt(scope, name, node);
    const next = this.nextIndexes.get(object) ?? 0;
    const { name: key, span } = index ?? { name: String(next), span: this.key.span };
    if (String(Math.trunc(Number(key))) === key)
      this.nextIndexes.set(object, Math.max(next, Number(key) + 1));
    super.store(object, key, value, { key: span, span: node.span });
    object.span.end = node.span.end;
  }

  /** A list that gets a named item becomes an object, with its indexes as keys. */
  private objectAt(scope: Entries, name: string, { key, span }: Outline): Entries {
    const earlier = scope.nodeOf(name);
    if (earlier instanceof Entries) return earlier;
    if (!(earlier instanceof Items)) {
      const object = new Entries(span, key);
      this.put(scope, name, object.object, object, key as Span, 'overridden');
      return object;
    }
    const object = new Entries(earlier.span, earlier.key);
    earlier.values.forEach((item, at) => object.put(String(at), item, earlier.nodes[at]));
    this.nextIndexes.set(object, earlier.values.length);
    scope.replace(name, object.object, object);
    return object;
  }
}

const typeOf = (text: string): number | undefined => soleTokenType(grammar, text, 'VALUE');

/** Any other bare word might be the name of a constant, which PHP would replace. */
function mayStandBare(text: string): boolean {
  const scanner = new Scanner(grammar.tables.lexer, text, 0, 'VALUE');
  for (let type = scanner.scan(); type !== T.EOF; type = scanner.scan())
    if (type === T.CONSTANT) return true;
  return text === '' || typeOf(text) === T.NUMBER;
}

export const dialect: Member = {
  title: "PHP's INI",
  grammar,
  escapes,
  flawOf: cutAtNul,
  // There, blanks count as part of a value, and a comment in place of one is an error.
  needsLineBreak: (line) => /=[ \t]*;|[ \t]$/.test(line),
  Listener: PhpListener,
  sectionDepth: 1,
  rootEntries: 'read',
  repeatedKeys: 'overridden',
  repeatedSection: () => 'overridden',
  dottedNames: 'keys',
  listMark: '[]',
  hasIndexes: true,
  keysNamed: directivesNamed,
  unheeded: unheededDirective,
  firstAfter: (section, sections) => (isScoped(section) ? -1 : sections.findIndex(isScoped)),
  comments: { opener: WORDS.COMMENT_MARK[0], mayFollowEntry: true },
  separator: ' = ',
  keepsCarriageReturns: true,
  spellings(text) {
    const quoted = [`"${escapes.write(text)}"`, `'${text}'`];
    return mayStandBare(text) ? [text, ...quoted] : quoted;
  },
  textOfBoolean: (value) => SWITCHES.get(value ? T.TRUE_WORD : T.FALSE_WORD) as string,
  // In place of `On`, the text `Off` is the word.
  edited(value, old) {
    const stored = SWITCHES.get(typeOf(String(value)));
    const isSwitched = stored !== undefined && SWITCHES.has(typeOf(old?.spelling ?? ''));
    return isSwitched ? { value: stored, spelling: String(value) } : undefined;
  },
};

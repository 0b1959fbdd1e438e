import * as unnamed from '../../generated/yini-default/edition';
import { T } from '../../generated/yini-default/tables';
import type { EditionName } from '../../generated/yini/edition-names';
import { LOADERS } from '../../generated/yini/editions';
import { verdictOf, type Code, type Verdict } from '../core/diagnostics/catalogue';
import type { Mode } from '../core/diagnostics/diagnostic';
import type { Terms } from '../core/diagnostics/reporter';
import type { CompiledGrammar, Token } from '../core/engine/contract';
import { LexerAutomaton } from '../core/engine/table/lexer-automaton';
import { nameAt } from '../core/text/names';
import { CODES } from './codes';
import type { EditionValue } from './edition-value';
import type { Meanings, Word } from './meanings';
import { QuotedForm } from './read/quoted';
import { ROLES } from './roles';

/** Token types. Every edition keeps these numbers. */
export { T };

export type SpeltRule = unnamed.SpeltRule;

/** An edition of the package by its name, or one that was compiled from a grammar's texts. */
export type Spec = EditionName | EditionValue;

/** An edition's grammar, and what its rules mean. The code asks this, and never which edition it is. */
export class Edition implements Terms {
  readonly lineage: readonly string[];
  /** YINI's codes by name, as this edition's codes.json has them. */
  readonly codes: Readonly<Record<string, Code>>;
  /** By token type. */
  readonly forms: readonly (QuotedForm | undefined)[];
  readonly words: readonly (boolean | number | null | undefined)[];

  readonly names: ReadonlySet<number>;
  readonly strings: ReadonlySet<number>;
  /** Numbers, booleans and null. */
  readonly plainScalars: ReadonlySet<number>;
  readonly numbers: ReadonlySet<number>;
  readonly valueStarts: ReadonlySet<number>;
  readonly headerStarts: ReadonlySet<number>;
  readonly ignoredLines: ReadonlySet<number>;

  private readonly lexer: LexerAutomaton;
  private firstSpellings: Edition['spelt'] | undefined = undefined;

  constructor(
    readonly grammar: CompiledGrammar,
    readonly meanings: Meanings<SpeltRule>,
    /** Only an edition that is not part of the package has this. */
    readonly value?: EditionValue,
  ) {
    const { tokens, lexer } = grammar.tables;
    const { quoted, words, lineage, starts } = meanings;
    this.lineage = lineage;
    this.codes = value?.codes ?? CODES;
    this.forms = tokens.map((token) => quoted[token] && new QuotedForm(quoted[token], meanings));
    this.words = tokens.map((token) => valueOf(words[token]));
    this.lexer = LexerAutomaton.of(lexer);
    this.names = new Set(starts.name);
    this.strings = new Set(starts.string);
    this.plainScalars = new Set([...starts.number, ...starts.word]);
    this.numbers = new Set(starts.number);
    const openers = [...starts.list, ...starts.object].filter((type) => type !== T.COLON);
    this.valueStarts = new Set([...starts.string, ...this.plainScalars, ...openers]);
    this.headerStarts = new Set(starts.header);
    this.ignoredLines = new Set(meanings.ignoredLines);
  }

  /** How each rule is written. It is empty for one that the edition lacks. */
  get spelt(): Readonly<Record<SpeltRule, string>> {
    // Built key by key, an object of this size would be a hash table, and slow to read.
    return (this.firstSpellings ??= JSON.parse(
      JSON.stringify(this.meanings.spellings, firstOfList),
    ));
  }

  /** The code to report a fault with. One of `CODES` is the same object in every edition. */
  codeNamed(name: string): Code {
    return CODES[name as keyof typeof CODES] ?? this.codes[name];
  }

  /** A reported code with the number, words and severity that this edition gives it. */
  ownCode(code: Code): Code {
    if (this.value === undefined || this.codeNamed(code.name) !== code) return code;
    return this.codes[code.name] ?? code;
  }

  verdictOf(code: Code, mode: Mode): Verdict {
    return verdictOf(this.ownCode(code), mode, this.lineage);
  }

  hasRule(name: string): boolean {
    return this.grammar.tables.parser.rules.some((rule) => rule.name === name);
  }

  /** The type of the one token that the whole text is, if it is one. */
  typeOf(text: string): number | undefined {
    return this.lexer.typeOfWhole(text);
  }

  /** The longest spelling of a rule that stands at an offset, as it is written there. */
  spellingAt(rule: SpeltRule, text: string, offset = 0): string | undefined {
    let longest: string | undefined;
    for (const spelling of this.meanings.spellings[rule]) {
      const written = text.slice(offset, offset + spelling.length);
      const matches = written === spelling || written.toLowerCase() === spelling.toLowerCase();
      if (matches && written.length > (longest?.length ?? 0)) longest = written;
    }
    return longest;
  }

  /** The text of a name or a string. */
  textOf(text: string, token: Token): string {
    const form = this.forms[token.type];
    return form === undefined ? nameAt(text, token.start, token.end) : form.read(text, token);
  }
}

function requireKnownRoles({ name, rules }: Meanings): void {
  const unknown = Object.values(rules).find(({ role }) => !ROLES.includes(role));
  if (unknown)
    throw new Error(`The edition ${name} uses the role ${unknown.role}, which this reader lacks.`);
}

function valueOf(word: Word | undefined): Edition['words'][number] {
  return word && typeof word === 'object' ? Number(word.number) : word;
}

function firstOfList(_key: string, value: unknown): unknown {
  return Array.isArray(value) ? (value[0] ?? '') : value;
}

const loaded = new Map<EditionName | undefined, Edition>();
const given = new WeakMap<EditionValue, Edition>();

/** With no name, the default edition. Any other is loaded when it is first asked for. */
export function editionNamed(spec?: Spec): Edition {
  if (typeof spec === 'object') return editionFrom(spec);
  let edition = loaded.get(spec);
  if (edition === undefined) {
    const { grammar, meanings } = spec === undefined ? unnamed : LOADERS[spec]();
    loaded.set(spec, (edition = new Edition(grammar, meanings)));
  }
  return edition;
}

function editionFrom(value: EditionValue): Edition {
  let edition = given.get(value);
  if (edition === undefined) {
    requireKnownRoles(value.meanings);
    const types: Readonly<Record<string, number | undefined>> = T;
    const moved = value.grammar.tables.tokens.find((name, type) => (types[name] ?? type) !== type);
    if (moved) throw new Error(`The edition was compiled with another number for ${moved}.`);
    given.set(value, (edition = new Edition(value.grammar, value.meanings, value)));
  }
  return edition;
}

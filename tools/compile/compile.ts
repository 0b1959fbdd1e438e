// From the texts under grammar/ to an edition as a value. Nothing here touches a file or needs Node.
import { codesOf, type CodeEntry } from '../../src/core/diagnostics/catalogue';
import type { WrittenRows } from '../../src/yini/first-fault/written-rows';
import { Rules } from '../meanings/spellings';
import { Join } from '../meanings/yini/join';
import { isLiteral } from '../meanings/yini/meanings-file';
import { joinYini } from '../meanings/yini/yini';
import { checkedRows } from '../ports/check-rows';
import { portableOf, type PortableEdition } from '../ports/tables';
import { compileTables } from '../tables/compile';
import { GrammarError, type Place, type Recognizer } from '../tables/recognizer';
import { Editions, MAIN_GRAMMAR, meaningsPathOf } from './editions';
import { GrammarFiles, type Definition, type GrammarTexts } from './grammar-files';
import { interpretersOf } from './interpreters';
import { CODES_SCHEMA } from './schemas';

export interface Atns {
  readonly lexer: Recognizer;
  readonly parser: Recognizer;
}

/** Gives the ATNs of a grammar such as `YiniRc5`, or throws a `GrammarError`. */
export type Antlr = (grammar: string, files: GrammarFiles) => Atns;

/** Every reader and tool takes this as its `spec`. */
export interface CompiledEdition extends PortableEdition, Atns {
  /** Such as `YiniRc5`. */
  readonly grammarName: string;
}

/** `name` is one that `--spec` takes, or `default`. Throws a `GrammarError` at the first fault. */
export function compileEdition(texts: GrammarTexts, name: string, antlr: Antlr): CompiledEdition {
  const compiler = new Compiler(new GrammarFiles(texts), antlr);
  return compiler.compile(compiler.editions.grammarOf(name));
}

/** Every edition, and the one check that needs them all. */
export function compileEditions(texts: GrammarTexts, antlr: Antlr): CompiledEdition[] {
  const compiler = new Compiler(new GrammarFiles(texts), antlr);
  const editions = compiler.editions.grammars.map((grammar) => compiler.compile(grammar));
  compiler.requireUsedLiterals();
  return editions;
}

/** `Rules` remembers its answers, which hold for as long as ANTLR gives the same lexer. */
const lexerRules = new WeakMap<Recognizer, Rules>();

class Compiler {
  readonly editions: Editions;
  private readonly catalogue: Record<'YINI' | 'LIMIT', Record<string, CodeEntry>>;
  private readonly rows: WrittenRows;
  /** The tokens and parser rules of all editions. */
  private readonly defined: readonly string[];
  private readonly usedLiterals = new Set<string>();

  constructor(
    private readonly files: GrammarFiles,
    private readonly antlr: Antlr,
  ) {
    this.editions = new Editions(files);
    this.catalogue = files.checkedJson('codes.json', CODES_SCHEMA);
    this.rows = files.checkedJson(
      'first-fault.json',
      files.json('first-fault.schema.json') as object,
    );
    this.defined = this.definitionsOf(this.editions.grammars).flatMap(({ rule, isFragment }) =>
      isFragment ? [] : rule,
    );
  }

  compile(grammarName: string): CompiledEdition {
    try {
      return this.joined(grammarName);
    } catch (error) {
      if (!(error instanceof GrammarError)) throw error;
      const place = this.placeOf(error, grammarName);
      throw new GrammarError(`In the grammar ${grammarName}:\n${error.message}`, place);
    }
  }

  /** To be asked after every edition has been compiled. */
  requireUsedLiterals(): void {
    const unused = Object.keys(this.editions.main.escapes).find(
      (key) => isLiteral(key) && !this.usedLiterals.has(key),
    );
    if (unused === undefined) return;
    const file = meaningsPathOf(MAIN_GRAMMAR);
    throw new GrammarError(
      `grammar/${file} gives the escape ${unused} a meaning, but no rule spells it. Remove that line.`,
      { file, line: this.files.lineWith(file, JSON.stringify(unused)) },
    );
  }

  private joined(grammarName: string): CompiledEdition {
    const definitions = this.definitionsOf([grammarName]);
    const { editions } = this;
    const { lexer, parser } = this.antlr(grammarName, this.files);
    const tables = compileTables(lexer, parser);
    const grammar = { tables, startRule: 'document', loadReference: interpretersOf(lexer, parser) };
    const codes = codesOf(this.catalogue.YINI);
    if (!lexerRules.has(lexer)) lexerRules.set(lexer, new Rules(lexer));
    const join = new Join({
      lexer: lexerRules.get(lexer) as Rules,
      parser: new Rules(parser),
      tables,
      codes,
      file: editions.meaningsFileOf(grammarName),
      fileName: `grammar/${meaningsPathOf(grammarName)}`,
      sourceOf: (name) => definitions.find(({ rule }) => rule === name)?.body ?? '',
    });
    const meanings = joinYini(join, editions.nameOf(grammarName), editions.lineageOf(grammarName));
    for (const key of join.usedLiterals) this.usedLiterals.add(key);

    const firstFault = checkedRows(this.rows, { grammar, meanings, codes }, this.defined);
    const edition = { grammar, meanings, codes, firstFault };
    const portable = portableOf(edition, codesOf(this.catalogue.LIMIT));
    return { ...edition, portable, grammarName, lexer, parser };
  }

  private definitionsOf(grammars: readonly string[]): Definition[] {
    const paths = grammars.flatMap((grammar) =>
      ['Lexer', 'Parser'].flatMap((kind) => this.files.withImports(grammar + kind)),
    );
    return this.files.definitionsIn([...new Set(paths)]);
  }

  /** A fault that gives no place is about the first rule that its message names. */
  private placeOf({ message, place }: GrammarError, grammarName: string): Place {
    const definitions = this.definitionsOf([grammarName]);
    if (place.line !== undefined) {
      const { file, line } = place;
      const around = definitions.findLast((each) => each.file === file && each.line <= line);
      return { rule: around?.rule, ...place };
    }
    const rule = place.rule ?? /\brule (\w+)/.exec(message)?.[1];
    if (rule === undefined) return place;
    const definition = definitions.find((each) => each.rule === rule);
    if (definition && !place.file) return { file: definition.file, line: definition.line, rule };
    // A rule that the grammar lacks is named by some meaning.
    const candidates = place.file
      ? [place.file]
      : this.editions.chainOf(grammarName).map(meaningsPathOf);
    const places = candidates.map((file) => ({
      file,
      line: this.files.lineWith(file, rule),
      rule,
    }));
    return places.find(({ line }) => line !== undefined) ?? place;
  }
}

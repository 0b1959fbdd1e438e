// Seeded mutants of YINI's grammar. None is picked or passed over for what becomes of it.
import { Random } from '../../src/conformance/sentences/random';
import { applyEdits, type TextEdit } from '../../src/core/text/text-edit';
import type { WrittenRule } from '../compile/antlr-ng/syntax';
import { DEFAULT_EDITION, Editions } from '../compile/editions';
import { GrammarFiles, type GrammarTexts } from '../compile/grammar-files';
import { antlrNgTool } from '../compile/in-memory';
import { isLexical, KINDS, RuleEdits, type Kind } from './edits';

export interface Mutant {
  /** From 1 on, within its seed. */
  readonly number: number;
  readonly kind: Kind;
  readonly file: string;
  readonly rule: string;
  /** The rule as it is written after the edit, on one line. */
  readonly written: string;
  readonly texts: GrammarTexts;
  /** Those in which the rule holds. The tools are tried on the first. */
  readonly editions: readonly string[];
}

interface Target extends WrittenRule {
  readonly file: string;
  readonly text: string;
  readonly editions: string[];
}

/** The edits of one kind that are left for a rule. */
interface Stock {
  readonly target: Target;
  readonly kind: Kind;
  readonly edits: TextEdit[];
}

/** Taking a form away is what authors do most, and what the cases must notice. */
const WEIGHTS: Readonly<Record<Kind, number>> = {
  drop: 3,
  add: 2,
  swap: 1,
  repeat: 2,
  widen: 1,
  narrow: 1,
};

/** Parser and lexer take turns. It ends when every edit has been made. */
export function* mutantsOf(texts: GrammarTexts, seed: number): Generator<Mutant, void> {
  const random = new Random(seed);
  const stocks = stocksOf(new GrammarFiles(texts));
  for (let number = 1; ; number++) {
    const left = stocks.filter(({ edits }) => edits.length > 0);
    if (left.length === 0) return;
    const inTurn = left.filter(({ target }) => isLexical(target.name) === (number % 2 === 0));
    const { target, kind, edits } = picked(inTurn.length > 0 ? inTurn : left, random);
    const [edit] = edits.splice(random.below(edits.length), 1);
    const text = applyEdits(target.text, [edit]);
    const end = target.end + text.length - target.text.length;
    yield {
      number,
      kind,
      file: target.file,
      rule: target.name,
      written: text.slice(target.start, end).replace(/\s{2,}|\n/g, ' '),
      texts: { ...texts, [target.file]: text },
      editions: inOrder(target.editions, random),
    };
  }
}

function picked(stocks: readonly Stock[], random: Random): Stock {
  const kinds = KINDS.filter((kind) => stocks.some((stock) => stock.kind === kind));
  const kind = random.pick(kinds.flatMap((each) => Array<Kind>(WEIGHTS[each]).fill(each)));
  return random.pick(stocks.filter((stock) => stock.kind === kind));
}

/** The default edition has the most users and the most cases, so it comes first or second. */
function inOrder(editions: readonly string[], random: Random): string[] {
  const usual = editions.filter((name) => name === DEFAULT_EDITION);
  const first = random.below(2) === 0 ? [] : [random.pick(editions)];
  return [...new Set([...first, ...usual, ...editions])];
}

function stocksOf(files: GrammarFiles): Stock[] {
  const editions = new Editions(files);
  const byFile = new Map<string, Target[]>();
  const rulesIn = (file: string): Target[] => {
    const text = files.texts[file];
    const parsed = (): Target[] =>
      antlrNgTool()
        .rulesWrittenIn(text)
        .map((rule) => ({ ...rule, file, text, editions: [] }));
    return byFile.get(file) ?? (byFile.set(file, parsed()).get(file) as Target[]);
  };
  const stocks: Stock[] = [];
  // The main grammar comes first, so its rules name nothing that only an edition has.
  for (const grammar of editions.grammars) {
    const paths = ['Lexer', 'Parser'].flatMap((kind) => files.withImports(grammar + kind));
    const all = paths.flatMap(rulesIn);
    const rules = all.filter((rule) => all.find(({ name }) => name === rule.name) === rule);
    for (const target of rules) {
      if (target.editions.push(editions.nameOf(grammar)) > 1) continue;
      const edits = new RuleEdits(target, { text: target.text, rules });
      stocks.push(...KINDS.map((kind) => ({ target, kind, edits: edits[kind]() })));
    }
  }
  return stocks;
}

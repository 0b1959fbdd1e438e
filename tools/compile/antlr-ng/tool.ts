// Runs antlr-ng on texts. It only works as a bundle, with stand-ins.ts in the place of Node's modules.
// The package's index does not load, and it exports nothing else, so its files go by their paths.
import { CharStream } from 'antlr4ng';
import { Tool } from '../../../node_modules/antlr-ng/dist/src/Tool.js';
import { ANTLRv4Parser } from '../../../node_modules/antlr-ng/dist/src/generated/ANTLRv4Parser.js';
import { JavaTarget } from '../../../node_modules/antlr-ng/dist/src/codegen/target/JavaTarget.js';
import { LeftRecursiveRuleAnalyzer } from '../../../node_modules/antlr-ng/dist/src/analysis/LeftRecursiveRuleAnalyzer.js';
import type { ANTLRMessage } from '../../../node_modules/antlr-ng/dist/src/tool/ANTLRMessage.js';
import type { Grammar } from '../../../node_modules/antlr-ng/dist/src/tool/Grammar.js';
import type { GrammarAST } from '../../../node_modules/antlr-ng/dist/src/tool/ast/GrammarAST.js';
import { IssueCode } from '../../../node_modules/antlr-ng/dist/src/tool/Issues.js';

export { rulesWrittenIn } from './syntax';

export interface Job {
  /** Such as `YiniRc5Lexer`. */
  readonly grammar: string;
  /** The `.g4` file of a grammar, if there is one. */
  textOf(grammar: string): string | undefined;
  /** Takes the place of `tokenVocab`: token types by name, or by a literal in its quotes. */
  readonly types: ReadonlyMap<string, number>;
}

export interface Complaint {
  readonly message: string;
  /** With no folder. */
  readonly file?: string;
  readonly line?: number;
}

export type Outcome =
  | { readonly interp: string; readonly types: ReadonlyMap<string, number> }
  | { readonly complaints: readonly Complaint[] };

// The templates are for generating code, and would be read from the disk. With none, a lexer command
// that ANTLR has no action for is an error.
Object.defineProperty(JavaTarget.prototype, 'templates', { value: { getInstanceOf: () => null } });

/** A warning counts as an error. */
export function runTool(job: Job): Outcome {
  const tool = new TextTool(job);
  try {
    const grammar = tool.processed();
    if (grammar && tool.complaints.length === 0) {
      const types = new Map([...grammar.tokenNameToTypeMap, ...grammar.stringLiteralToTypeMap]);
      return { interp: Tool.generateInterpreterData(grammar), types };
    }
  } catch (error) {
    // It goes on after a fault, and may then stumble over it.
    if (tool.complaints.length === 0)
      tool.complaints.push({ message: `ANTLR gave up: ${error}`, file: `${job.grammar}.g4` });
  }
  return { complaints: tool.complaints };
}

class TextTool extends Tool {
  readonly complaints: Complaint[] = [];
  private readonly loaded = new Map<string, Grammar | null>();

  constructor(private readonly job: Job) {
    super();
    const complain = (found: ANTLRMessage): void => {
      const message = found.getMessageTemplate(false).render();
      const line = found.line > 0 ? found.line : undefined;
      this.complaints.push({ message, file: found.fileName || undefined, line });
    };
    const { errorManager } = this;
    errorManager.addListener({ errorManager, info() {}, error: complain, warning: complain });
    // ANTLR would give the line in an imported file with the name of the file that imports it.
    const report = errorManager.grammarError.bind(errorManager);
    errorManager.grammarError = (code, file, at, ...details) => {
      const { inputStream } = (at ?? {}) as { inputStream?: CharStream };
      report(code, inputStream?.name || file, at, ...details);
    };
  }

  processed(): Grammar | null {
    const grammar = this.grammarNamed(this.job.grammar);
    if (grammar === null) return null;
    grammar.importTokensFromTokensFile = () => this.importTypes(grammar);
    this.process(grammar, false);
    return grammar;
  }

  override loadImportedGrammar(importer: Grammar, nameNode: GrammarAST): Grammar | null {
    const name = nameNode.getText();
    if (this.job.textOf(name) !== undefined) return this.grammarNamed(name);
    const code = IssueCode.CannotFindImportedGrammar;
    this.errorManager.grammarError(code, importer.fileName, nameNode.token ?? null, name);
    return null;
  }

  /** ANTLR would rewrite left recursion by templates, into predicates that the tables refuse. */
  override checkForRuleIssues(grammar: Grammar): boolean {
    for (const rule of grammar.isLexer() ? [] : grammar.ast.getNodesWithType(ANTLRv4Parser.RULE)) {
      const name = rule.children[0].getText();
      if (!LeftRecursiveRuleAnalyzer.hasImmediateRecursiveRuleRefs(rule, name)) continue;
      this.complaints.push({
        message: `The rule ${name} is left-recursive, so not LL(1). Write it as a loop.`,
      });
      return true;
    }
    return super.checkForRuleIssues(grammar);
  }

  override logInfo(): void {}

  private grammarNamed(name: string): Grammar | null {
    if (!this.loaded.has(name)) this.loaded.set(name, this.parsed(name));
    return this.loaded.get(name) ?? null;
  }

  private parsed(name: string): Grammar | null {
    const text = this.job.textOf(name);
    if (text === undefined) {
      this.complaints.push({ message: `There is no ${name}.g4 under grammar/.` });
      return null;
    }
    const input = CharStream.fromString(text);
    input.name = `${name}.g4`;
    const tree = this.parse(input);
    if (!tree) return null;
    this.refuseCode(tree, input.name);
    return Object.assign(this.createGrammar(tree), { fileName: input.name });
  }

  /** An ATN keeps no trace of `@init {…}` or of an argument, but generated classes would run them. */
  private refuseCode(tree: GrammarAST, file: string): void {
    const [code] = [ANTLRv4Parser.ACTION, ANTLRv4Parser.ARG_ACTION].flatMap((type) =>
      tree.getNodesWithType(type),
    );
    const message = 'This line has an action or an argument. A grammar holds no code.';
    if (code) this.complaints.push({ message, file, line: code.token?.line });
  }

  /** A lexer takes only the types of the tokens that it has. Those of the others stay unused. */
  private importTypes(grammar: Grammar): void {
    const highest = Math.max(0, ...this.job.types.values());
    for (let type = 0; type < highest; type++) grammar.getNewTokenType();
    for (const [name, type] of this.job.types) {
      if (name.startsWith("'")) grammar.defineStringLiteral(name, type);
      else if (!grammar.isLexer() || grammar.getRule(name)?.isFragment() === false)
        grammar.defineTokenName(name, type);
    }
  }
}

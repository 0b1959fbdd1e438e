package yini;

import org.antlr.v4.runtime.ParserRuleContext;

/** Listens while the parser runs, since the parser recurses and would overflow its stack. */
final class DepthLimit extends YiniParserBaseListener {
  private static final int DEEPEST = 512;

  private final Reporter reporter;
  private int depth = 0;

  DepthLimit(Reporter reporter) {
    this.reporter = reporter;
  }

  @Override
  public void enterEveryRule(ParserRuleContext rule) {
    if (nests(rule) && ++depth > DEEPEST) {
      throw reporter.refusal("nesting-depth", rule.start.getStartIndex());
    }
  }

  @Override
  public void exitEveryRule(ParserRuleContext rule) {
    if (nests(rule)) depth--;
  }

  private static boolean nests(ParserRuleContext rule) {
    return rule instanceof YiniParser.InlineListContext
        || rule instanceof YiniParser.InlineObjectContext;
  }
}

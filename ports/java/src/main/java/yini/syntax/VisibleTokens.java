package yini.syntax;

import java.util.List;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.ListTokenSource;

/** The tokens that the parser sees. Hidden ones go to the listener as the lexer passes them. */
final class VisibleTokens extends ListTokenSource {
  private final Lexer lexer;
  private final RuleListener listener;

  /** The base class supplies what a source must have and a parser without recovery never asks. */
  VisibleTokens(Lexer lexer, RuleListener listener) {
    super(List.of());
    this.lexer = lexer;
    this.listener = listener;
  }

  @Override
  public org.antlr.v4.runtime.Token nextToken() {
    return Scanner.nextVisible(lexer, listener::notice);
  }
}

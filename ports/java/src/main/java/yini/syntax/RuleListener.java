package yini.syntax;

/** Hears a parse. Rules go by name, since ANTLR's own listeners each fit only one edition. */
public interface RuleListener {
  void enter(String rule, Token first);

  /** What the parser calls, with the last token that it took before the rule. */
  default void enter(String rule, Token first, Token previous) {
    enter(rule, first);
  }

  void exit(String rule, Token first, Token last);

  /** Called for each token that the parser does not see. */
  void notice(Token hidden);
}

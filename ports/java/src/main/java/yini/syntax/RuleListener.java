package yini.syntax;

/** Hears a parse. Rules go by name, since ANTLR's own listeners each fit only one edition. */
public interface RuleListener {
  void enter(String rule, Token first);

  void exit(String rule, Token first, Token last);

  /** Called for each token that the parser does not see. */
  void notice(Token hidden);
}

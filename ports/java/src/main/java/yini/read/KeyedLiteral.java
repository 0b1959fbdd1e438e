package yini.read;

import static yini.generated.YiniLexer.COLON;
import static yini.generated.YiniLexer.NAME;

import yini.syntax.Edition;
import yini.syntax.Token;
import yini.tables.Meanings;
import yini.tables.Role;

/**
 * Where a member stands, the one token {@code hex:12} is a name, a colon and a value.
 *
 * @param literal {@link Token#NONE} if what follows the colon is not one token
 */
record KeyedLiteral(Token key, Token colon, Token literal) {
  /** Any other token is a key and no more. */
  static KeyedLiteral of(Token token, Edition edition) {
    Meanings meanings = edition.tables().meanings();
    if (!meanings.isStart(Role.KEYED_LITERAL, token.type())) {
      return new KeyedLiteral(token, Token.NONE, Token.NONE);
    }
    int at = 0;
    while (at < token.text().length() && meanings.spellingAt("COLON", token.text(), at).isEmpty()) {
      at++;
    }
    String colon = meanings.spellingAt("COLON", token.text(), at).orElse("");
    Token rest = token.sliceFrom(at + colon.length());
    Token first = edition.grammar().firstTokenOf(rest.text());
    return new KeyedLiteral(
        token.slice(0, at).as(NAME),
        token.slice(at, at + colon.length()).as(COLON),
        first.text().equals(rest.text()) ? rest.as(first.type()) : Token.NONE);
  }
}

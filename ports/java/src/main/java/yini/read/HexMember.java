package yini.read;

import static yini.generated.YiniLexer.COLON;
import static yini.generated.YiniLexer.HEX_MEMBER;
import static yini.generated.YiniLexer.HEX_NUMBER_OR_MEMBER;
import static yini.generated.YiniLexer.NAME;

import yini.syntax.Edition;
import yini.syntax.Token;

/**
 * Where a member stands, the one token {@code hex:12} is a name, a colon and a value.
 *
 * @param literal {@link Token#NONE} if what follows the colon is not one token
 */
record HexMember(Token key, Token colon, Token literal) {
  static boolean isOne(Token token) {
    return token.type() == HEX_NUMBER_OR_MEMBER || token.type() == HEX_MEMBER;
  }

  static HexMember of(Token token, Edition edition) {
    String colon = edition.tables().meanings().spellingOf("COLON");
    int at = token.text().indexOf(colon);
    Token rest = token.sliceFrom(at + colon.length());
    Token first = edition.grammar().firstTokenOf(rest.text());
    return new HexMember(
        token.slice(0, at).as(NAME),
        token.slice(at, at + colon.length()).as(COLON),
        first.text().equals(rest.text()) ? rest.as(first.type()) : Token.NONE);
  }
}

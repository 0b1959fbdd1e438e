package yini;

import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;

/** 3.4, 6 The value of a name or a string. The grammar has already decided that the text is one. */
final class Strings {
  /** After a backslash, any other single character stands for itself. */
  private static final Map<Character, Character> CHARACTER_BY_LETTER =
      Map.of(
          '0', '\0', 'a', '\007', 'b', '\b', 'f', '\f',
          'n', '\n', 'r', '\r', 't', '\t', 'v', '\013');

  static String nameOf(Token token) {
    return token.getType() == YiniLexer.BACKTICKED_NAME ? bodyOf(token, 1) : token.getText();
  }

  static String valueOf(Token token) {
    switch (token.getType()) {
      case YiniLexer.RAW_STRING:
        return bodyOf(token, 1);
      case YiniLexer.RAW_TRIPLE_STRING:
        return withLineFeeds(bodyOf(token, 3));
      case YiniLexer.CLASSIC_STRING:
        return unescape(bodyOf(token, 1));
      case YiniLexer.CLASSIC_TRIPLE_STRING:
        return unescape(withLineFeeds(bodyOf(token, 3)));
      default:
        throw new IllegalStateException("No value is defined for the token " + token);
    }
  }

  private static String bodyOf(Token token, int quotes) {
    String text = token.getText();
    int prefixLength = Character.isLetter(text.charAt(0)) ? 1 : 0;
    return text.substring(prefixLength + quotes, text.length() - quotes);
  }

  private static String withLineFeeds(String body) {
    return body.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The lexer's mode STRING_PARTS says where each escape ends. */
  private static String unescape(String body) {
    var lexer = new YiniLexer(CharStreams.fromString(body));
    lexer.mode(YiniLexer.STRING_PARTS);
    var value = new StringBuilder();
    for (Token part : lexer.getAllTokens()) {
      if (part.getType() == YiniLexer.ESCAPE) value.appendCodePoint(codePointOf(part.getText()));
      else value.append(part.getText());
    }
    return value.toString();
  }

  private static int codePointOf(String escape) {
    char letter = escape.charAt(1);
    String digits = escape.substring(2);
    if (digits.isEmpty()) return CHARACTER_BY_LETTER.getOrDefault(letter, letter);
    return Integer.parseInt(digits, letter == 'o' ? 8 : 16);
  }
}

package yini.syntax;

import java.util.Arrays;
import java.util.function.Consumer;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.misc.Interval;

/** Runs the lexer over a text without a parser, from any offset. */
public final class Scanner {
  private final Lexer lexer;

  public Scanner(Grammar grammar, String text) {
    lexer = grammar.lexerOn(CharStreams.fromString(text));
  }

  public void enterMode(String name) {
    lexer.mode(Arrays.asList(lexer.getModeNames()).indexOf(name));
  }

  /** The first visible token from an offset on. */
  public Token tokenAt(int offset) {
    return tokenAt(offset, hidden -> {});
  }

  /** The same, handing over the hidden tokens before it. */
  public Token tokenAt(int offset, Consumer<Token> onHidden) {
    return Token.of(nextVisible(lexerAt(offset), onHidden));
  }

  /** The token at an offset, hidden or not. */
  public Token anyTokenAt(int offset) {
    return Token.of(lexerAt(offset).nextToken());
  }

  /** The text between two offsets, cut off at its end. */
  public Token slice(int start, int end) {
    String text = start < end ? lexer.getInputStream().getText(Interval.of(start, end - 1)) : "";
    return new Token(Token.EOF, text, start);
  }

  private Lexer lexerAt(int offset) {
    lexer.getInputStream().seek(offset);
    lexer._hitEOF = false;
    return lexer;
  }

  static org.antlr.v4.runtime.Token nextVisible(Lexer lexer, Consumer<Token> onHidden) {
    var token = lexer.nextToken();
    while (token.getChannel() == Lexer.HIDDEN) {
      onHidden.accept(Token.of(token));
      token = lexer.nextToken();
    }
    return token;
  }
}

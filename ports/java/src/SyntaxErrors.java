package yini;

import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;

/** Refuses a document at the first token that the parser cannot take. */
final class SyntaxErrors extends BaseErrorListener {
  private final Reporter reporter;

  SyntaxErrors(Reporter reporter) {
    this.reporter = reporter;
  }

  @Override
  public void syntaxError(
      Recognizer<?, ?> parser,
      Object offendingSymbol,
      int line,
      int column,
      String message,
      RecognitionException cause) {
    Token token = (Token) offendingSymbol;
    String codeName = Code.ofMistake(token).map(code -> code.name).orElse("malformed-line");
    throw reporter.refusal(codeName, token.getStartIndex());
  }
}

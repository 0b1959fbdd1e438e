package yini;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTreeWalker;

/** Reads a file in four steps: text, tokens, tree, data. */
final class YiniReader {
  /** Throws a {@link Reporter.Refusal} at the first error. */
  static Map<String, Object> read(Question question, Reporter reporter) throws IOException {
    String text = SourceFile.textOf(question.input, reporter);

    var tokens = new CommonTokenStream(new YiniLexer(CharStreams.fromString(text)));
    tokens.fill();
    checkHiddenTokens(tokens.getTokens(), reporter);

    var parser = new YiniParser(tokens);
    parser.removeErrorListeners();
    parser.addErrorListener(new SyntaxErrors(reporter));
    parser.addParseListener(new DepthLimit(reporter));
    YiniParser.DocumentContext tree = parser.document();

    var listener = new DocumentListener(question, tokens, reporter);
    ParseTreeWalker.DEFAULT.walk(listener, tree);
    return listener.data();
  }

  /** The parser never sees these, so it would accept an unclosed comment. */
  private static void checkHiddenTokens(List<Token> tokens, Reporter reporter) {
    for (Token token : tokens) {
      if (token.getChannel() != Token.HIDDEN_CHANNEL) continue;
      Code.ofMistake(token).ifPresent(code -> reporter.report(code.name, token));
    }
    tokens.stream()
        .filter(token -> token.getType() == YiniLexer.SHEBANG && token.getStartIndex() > 0)
        .findFirst()
        .ifPresent(token -> reporter.report("misplaced-shebang", token));
  }
}

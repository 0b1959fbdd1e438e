package yini;

import org.antlr.v4.runtime.Token;

/** 5.2, 5.3 The level of a header. Which characters are markers is for the lexer alone to know. */
final class Headers {
  private static final int MOST_MARKERS = 9;
  private static final int DEEPEST_LEVEL = 255;

  static int levelOf(Token markers, Reporter reporter) {
    boolean isNumbered = markers.getType() == YiniLexer.NUMBERED_MARKER;
    String text = markers.getText().replace("_", "");
    // A double, as the number may have more digits than an int can hold.
    double level =
        isNumbered
            ? Double.parseDouble(text.substring(text.offsetByCodePoints(0, 1)))
            : text.codePoints().count();
    if (level > DEEPEST_LEVEL) reporter.report("section-too-deep", markers);
    if (!isNumbered) {
      if (text.codePoints().distinct().count() > 1) reporter.report("mixed-markers", markers);
      if (level > MOST_MARKERS) reporter.report("too-many-markers", markers);
    }
    return (int) level;
  }
}

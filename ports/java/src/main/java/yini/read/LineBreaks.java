package yini.read;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import yini.faults.Fault;
import yini.syntax.Token;

/** 3.2 The line breaks of a text, which should be of one kind, even inside strings. */
public final class LineBreaks {
  private static final Pattern LINE_BREAK = Pattern.compile("\r\n?|\n");

  private LineBreaks() {}

  /** For the first that is not like the first of all. */
  public static Optional<Fault> faultIn(String text) {
    Matcher breaks = LINE_BREAK.matcher(text);
    String first = breaks.find() ? breaks.group() : "";
    while (breaks.find()) {
      if (!breaks.group().equals(first)) {
        Token place = Token.at(text.codePointCount(0, breaks.start()));
        return Optional.of(Fault.of("mixed-line-endings", place));
      }
    }
    return Optional.empty();
  }
}

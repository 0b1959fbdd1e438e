package yini.faults;

import static yini.generated.YiniLexer.CONTROL_CHARACTER;
import static yini.generated.YiniLexer.ESCAPE;
import static yini.generated.YiniLexer.STRING_TEXT;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import yini.syntax.Edition;
import yini.syntax.Scanner;
import yini.syntax.Token;
import yini.tables.QuotedForm;

/** Looks into a string that is not sound, for the very part that is at fault. */
final class StringParts {
  private StringParts() {}

  /** The first part that may not stand there, among those that start at an offset or later. */
  static Optional<Token> firstFaulty(Token string, int earliest, Edition edition) {
    QuotedForm form =
        Collections.max(
            edition.tables().meanings().quoted().values(),
            Comparator.comparingInt(each -> each.openingLength(string.text())));
    Token body = string.sliceFrom(form.openingLength(string.text()));
    Scanner scanner = new Scanner(edition.grammar(), body.text());
    scanner.enterMode("STRING_PARTS");
    Token part = scanner.tokenAt(0);
    while (part.type() != Token.EOF) {
      Token placed = new Token(part.type(), part.text(), body.start() + part.start());
      Optional<Token> faulty = faultIn(placed, form).filter(found -> found.start() >= earliest);
      if (faulty.isPresent()) {
        return faulty;
      }
      part = scanner.tokenAt(part.end());
    }
    return Optional.empty();
  }

  private static Optional<Token> faultIn(Token part, QuotedForm form) {
    if (part.type() == ESCAPE || part.type() == STRING_TEXT) {
      return Optional.empty();
    }
    if (part.type() != CONTROL_CHARACTER && form.escapes().isPresent()) {
      return Optional.of(part);
    }
    // Where a backslash is text, it may have taken a control character with it.
    int lastIndex = part.text().length() - 1;
    char last = part.text().charAt(lastIndex);
    return last >= ' ' || form.mayHold(last)
        ? Optional.empty()
        : Optional.of(part.sliceFrom(lastIndex).as(CONTROL_CHARACTER));
  }
}

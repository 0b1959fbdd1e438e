package yini.tables;

import java.util.List;
import java.util.Optional;

/** One kind of string, or of name between quotes. */
public record QuotedForm(
    List<String> prefixes,
    List<String> quotes,
    Optional<String> escapes,
    Optional<String> layout,
    boolean spansLines,
    List<Integer> special) {

  /** The length of the prefix and quote with which a text starts, or 0 if it has another form. */
  public int openingLength(String text) {
    int longest = 0;
    for (String prefix : prefixes) {
      for (String quote : quotes) {
        String opening = prefix + quote;
        if (text.regionMatches(true, 0, opening, 0, opening.length())) {
          longest = Math.max(longest, opening.length());
        }
      }
    }
    return longest;
  }

  /** What stands between the quotes of a token of this form. */
  public String bodyOf(String literal) {
    return literal.substring(openingLength(literal), literal.length() - quotes.get(0).length());
  }

  public boolean hasLayout(String name) {
    return layout.filter(name::equals).isPresent();
  }

  public boolean mayHold(int character) {
    if (spansLines && (character == '\r' || character == '\n')) {
      return true;
    }
    for (int i = 0; i < special.size(); i += 2) {
      if (special.get(i) <= character && character <= special.get(i + 1)) {
        return false;
      }
    }
    return true;
  }
}

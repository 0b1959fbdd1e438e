package yini.read;

import java.math.BigInteger;
import java.util.Locale;
import yini.tables.NumberMeanings;
import yini.tables.NumberMeanings.Base;

/**
 * A number taken apart. The grammar has already decided that the text is one.
 *
 * @param digits in plain notation, without separators, and with any point and exponent
 */
record NumberParts(String sign, String prefix, Base base, String digits) {
  static NumberParts of(String literal, NumberMeanings meanings) {
    int first = literal.codePointAt(0);
    String lead = meanings.bases().get(0).plain(first);
    boolean isNegative = "-".equals(lead);
    int signLength = isNegative || "+".equals(lead) ? Character.charCount(first) : 0;
    String text = literal.substring(signLength).toLowerCase(Locale.ROOT);
    // Ten, which stands first, is for what no prefix claims.
    for (int i = meanings.bases().size() - 1; i >= 0; i--) {
      Base base = meanings.bases().get(i);
      for (String prefix : base.prefixes()) {
        String digits = text.startsWith(prefix) ? plain(text, prefix.length(), base) : null;
        if (digits != null) {
          return new NumberParts(isNegative ? "-" : "", prefix, base, digits);
        }
      }
    }
    throw new IllegalStateException("The lexer took " + literal + " for a number");
  }

  boolean isDecimal() {
    return base.base() == 10;
  }

  long digitCount() {
    return isDecimal() ? digits.chars().filter(Character::isDigit).count() : digits.length();
  }

  boolean isInteger() {
    return digitCount() == digits.length();
  }

  /** Whether it is zero as written, and not only as the nearest double. */
  boolean isZero() {
    return digits.chars().takeWhile(each -> each != 'e').allMatch(each -> "0.".indexOf(each) >= 0);
  }

  BigInteger toInteger() {
    return new BigInteger(sign + digits, base.base());
  }

  double toDouble() {
    return Double.parseDouble(sign + digits);
  }

  /** Null if a character has no place in the base. */
  private static String plain(String text, int from, Base base) {
    StringBuilder digits = new StringBuilder();
    for (int at = from; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      String digit = base.plain(text.codePointAt(at));
      if (digit == null) {
        return null;
      }
      digits.append(digit);
    }
    return digits.toString();
  }
}

package yini;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import org.antlr.v4.runtime.Token;

/** Section 7: the value of a number. The grammar has already decided that the text is one. */
final class Numbers {
  private static final int MOST_DIGITS = 4096;
  private static final Map<String, Integer> RADIX_BY_PREFIX =
      Map.of("0b", 2, "%", 2, "0o", 8, "0z", 12, "0x", 16, "hex:", 16);

  /** An integer is exact. Anything else is the nearest double. */
  static Number valueOf(Token token, Reporter reporter) {
    String text = token.getText().toLowerCase(Locale.ROOT).replace("_", "");
    String sign = text.startsWith("-") || text.startsWith("+") ? text.substring(0, 1) : "";
    String unsigned = text.substring(sign.length());
    for (String prefix : RADIX_BY_PREFIX.keySet()) {
      if (!unsigned.startsWith(prefix)) continue;
      String digits = unsigned.substring(prefix.length());
      return integerOf(sign, digits, RADIX_BY_PREFIX.get(prefix), token, reporter);
    }
    boolean isInteger = unsigned.chars().allMatch(Character::isDigit);
    if (isInteger) return integerOf(sign, unsigned, 10, token, reporter);
    return doubleOf(text, token, reporter);
  }

  /** 7.4 The number that a comment such as `#336699 // blue` starts with. */
  static Number ofHashHex(Token comment, Reporter reporter) {
    String text = comment.getText();
    int end = 1;
    while (end < text.length() && Character.digit(text.charAt(end), 16) >= 0) end++;
    return integerOf("", text.substring(1, end), 16, comment, reporter);
  }

  private static BigInteger integerOf(
      String sign, String digits, int radix, Token token, Reporter reporter) {
    checkLength(digits.length(), token, reporter);
    // Ten and eleven have a second spelling each, which Java does not know.
    String plain = radix == 12 ? digits.replace('x', 'a').replace('e', 'b') : digits;
    return new BigInteger(sign + plain, radix);
  }

  private static Double doubleOf(String text, Token token, Reporter reporter) {
    checkLength(text.chars().filter(Character::isDigit).count(), token, reporter);
    double value = Double.parseDouble(text);
    boolean isWrittenAsZero =
        text.chars().takeWhile(each -> each != 'e').noneMatch(each -> each >= '1' && each <= '9');
    if (Double.isInfinite(value) || (value == 0 && !isWrittenAsZero)) {
      throw reporter.refusal("number-out-of-range", token.getStartIndex());
    }
    return value;
  }

  private static void checkLength(long digitCount, Token token, Reporter reporter) {
    if (digitCount > MOST_DIGITS) throw reporter.refusal("number-length", token.getStartIndex());
  }
}

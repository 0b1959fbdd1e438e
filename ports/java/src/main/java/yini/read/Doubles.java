package yini.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** 6.6 A double as `+` joins it: as JavaScript writes it, so `1000` where Java has `1000.0`. */
final class Doubles {
  private static final int LOWEST_PLAIN_EXPONENT = -6;
  private static final int HIGHEST_PLAIN_EXPONENT = 20;

  private Doubles() {}

  static String textOf(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal decimal = shortestDecimalOf(value).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    if (exponent >= LOWEST_PLAIN_EXPONENT && exponent <= HIGHEST_PLAIN_EXPONENT) {
      return decimal.toPlainString();
    }
    String mantissa = decimal.scaleByPowerOfTen(-exponent).toPlainString();
    return mantissa + (exponent > 0 ? "e+" : "e") + exponent;
  }

  /** Before Java 19, `Double.toString` can give more digits than are needed, as for 2e23. */
  private static BigDecimal shortestDecimalOf(double value) {
    var exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      // At a power of two the gap above is the wider one, so the farther decimal may fit alone.
      for (RoundingMode rounding : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        BigDecimal rounded = exact.round(new MathContext(digits, rounding));
        if (Double.parseDouble(rounded.toString()) == value) {
          return rounded;
        }
      }
    }
  }
}

package yini.read;

import java.math.BigInteger;
import yini.faults.Fault;
import yini.faults.LimitExceeded;
import yini.faults.Reporter;
import yini.syntax.Token;
import yini.tables.NumberMeanings;
import yini.tables.Tables;

/** 7 The value of a number: a Long, a BigInteger if it needs one, or a Double. */
final class Numbers {
  private final NumberMeanings meanings;
  private final Tables tables;
  private final Reporter reporter;

  Numbers(Tables tables, Reporter reporter) {
    meanings = tables.meanings().numbers();
    this.tables = tables;
    this.reporter = reporter;
  }

  /** Of a number or a word. */
  Object read(Token token) {
    String name = tables.nameOf(token.type());
    return isWord(token) ? tables.meanings().valueOfWord(name) : read(token.text(), token);
  }

  Number read(String literal, Token place) {
    NumberParts parts = NumberParts.of(literal, meanings);
    int mostDigits = tables.limits().numberDigits();
    if (parts.digitCount() > mostDigits) {
      throw new LimitExceeded(Fault.of("number-length", place), mostDigits);
    }
    checkPrefix(parts, place);
    return parts.isInteger() ? integerOf(parts, place) : doubleOf(parts, place);
  }

  /** 6.7 What a number or a word becomes when it is joined to a string. */
  String joinedText(Token token, Object value) {
    NumberParts parts = isWord(token) ? null : NumberParts.of(token.text(), meanings);
    if (parts != null && parts.isDecimal() && meanings.joined().equals("spelling")) {
      return parts.sign() + parts.digits().replace("+", "");
    }
    return value instanceof Double fraction ? Doubles.textOf(fraction) : String.valueOf(value);
  }

  private boolean isWord(Token token) {
    return tables.meanings().allWords().containsKey(tables.nameOf(token.type()));
  }

  private void checkPrefix(NumberParts parts, Token place) {
    if (meanings.deprecatedPrefixes().contains(parts.prefix())) {
      Fault fault = Fault.of("deprecated-prefix", place).with("prefix", parts.prefix());
      reporter.report(
          parts.base().prefixes().stream()
              .filter(prefix -> !meanings.deprecatedPrefixes().contains(prefix))
              .findFirst()
              .map(modern -> fault.with("modern", modern))
              .orElse(fault));
    }
  }

  private Number integerOf(NumberParts parts, Token place) {
    BigInteger value = parts.toInteger();
    if (value.bitLength() >= meanings.integerBits()) {
      reporter.report(Fault.of("integer-out-of-range", place).with("bits", meanings.integerBits()));
    }
    return value.bitLength() < Long.SIZE ? Long.valueOf(value.longValue()) : value;
  }

  private Number doubleOf(NumberParts parts, Token place) {
    double value = parts.toDouble();
    if (Double.isInfinite(value)) {
      reporter.report(Fault.of("number-out-of-range", place).with("extreme", "large"));
    } else if (value == 0 && !parts.isZero()) {
      reporter.report(Fault.of("number-out-of-range", place).with("extreme", "close to zero"));
    }
    return value;
  }
}

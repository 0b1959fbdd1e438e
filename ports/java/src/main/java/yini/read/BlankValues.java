package yini.read;

import yini.faults.Fault;
import yini.faults.Reporter;
import yini.faults.Reporter.Severity;
import yini.syntax.Token;
import yini.tables.Meanings;
import yini.tables.NumberMeanings.Base;
import yini.tables.Tables;

/** 7.4, 8.2 What a member holds that has nothing after its mark, or only {@code #336699}. */
final class BlankValues {
  private final Meanings meanings;
  private final Numbers numbers;
  private final Reporter reporter;
  private Token hashHex = Token.NONE;

  BlankValues(Tables tables, Reporter reporter) {
    meanings = tables.meanings();
    numbers = new Numbers(tables, reporter);
    this.reporter = reporter;
  }

  void noticeHashHex(Token comment) {
    hashHex = comment;
  }

  Object valueOf(String name, Token mark) {
    if (hashHex.start() > mark.start()) {
      return valueOfHashHex(name);
    }
    String variant = reporter.severityOf("missing-value") == Severity.WARNING ? "null" : "";
    reporter.report(Fault.of("missing-value", mark).variant(variant).with("name", name));
    return null;
  }

  private Number valueOfHashHex(String name) {
    String comment = hashHex.text();
    Base base = meanings.numbers().baseOf(16);
    int start = meanings.spellingAt("HASH_PREFIX", comment, 0).orElseThrow().length();
    int end = start;
    while (end < comment.length() && base.digit(comment.charAt(end)) >= 0) {
      end++;
    }
    String digits = comment.substring(start, end);
    Token place = hashHex.slice(0, end);
    Fault fault = Fault.of("hash-hex", place).with("digits", digits);
    String meaning = meanings.numbers().hashHexValue();

    if (meaning.equals("missing")) {
      Fault missing = Fault.of("missing-value", place).variant("hashHex");
      reporter.report(missing.with("name", name).with("digits", digits));
    } else if (reporter.severityOf(fault.name()) == Severity.ERROR) {
      reporter.report(fault);
    } else if (meaning.equals("null")) {
      reporter.report(fault.variant("blank"));
    } else {
      Number value = numbers.read(meanings.spellingOf("HEX_PREFIX") + digits, place);
      reporter.report(fault.variant("rescued").with("value", value));
      return value;
    }
    return null;
  }
}

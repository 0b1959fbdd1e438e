package yini.faults;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import yini.tables.Tables;

/** Collects the faults of one text, by the severity that the tables give them. */
public final class Reporter {
  private static final Comparator<Fault> BY_PLACE = Comparator.comparingInt(Fault::offset);

  private final Tables tables;
  private final String mode;
  private final List<Fault> errors = new ArrayList<>();
  private final List<Fault> warnings = new ArrayList<>();
  private Fault firstLeftOut;
  private int leftOutCount;

  /** How much a fault counts. This port ignores the last two. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTICE,
    ALLOWED
  }

  public Reporter(Tables tables, String mode) {
    this.tables = tables;
    this.mode = mode;
  }

  /** As the tables name it. */
  public String mode() {
    return mode;
  }

  public Severity severityOf(String name) {
    return Severity.valueOf(tables.codes().get(name).severity().get(mode).toUpperCase(Locale.ROOT));
  }

  /** Whether a fault is an error or a warning here. */
  public boolean counts(String name) {
    return severityOf(name).compareTo(Severity.WARNING) <= 0;
  }

  public void report(Fault fault) {
    int limit = tables.limits().diagnostics();
    Severity severity = severityOf(fault.name());
    if (severity == Severity.ERROR && errors.size() < limit) {
      errors.add(fault);
    } else if (severity == Severity.WARNING && warnings.size() < limit) {
      warnings.add(fault);
    } else if (severity == Severity.WARNING && leftOutCount++ == 0) {
      firstLeftOut = Fault.of("too-many-diagnostics", fault.place()).with("limit", limit);
    }
  }

  /** Reports an error, whatever severity its code has. */
  void refuse(Fault fault) {
    errors.add(fault);
  }

  /** Drops the errors at an offset, which only follow from a syntax error. */
  void overrule(int offset) {
    errors.removeIf(error -> error.offset() == offset);
  }

  /** The error that stands first in the text. */
  public Optional<Fault> firstError() {
    return errors.stream().min(BY_PLACE);
  }

  /** In the order of the text. */
  public List<Fault> warnings() {
    List<Fault> all = new ArrayList<>(warnings);
    if (firstLeftOut != null) {
      all.add(firstLeftOut.with("count", leftOutCount));
    }
    all.sort(BY_PLACE);
    return all;
  }
}

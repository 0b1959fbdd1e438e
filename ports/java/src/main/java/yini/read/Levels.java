package yini.read;

import static yini.generated.YiniLexer.MARKERS;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import yini.faults.Fault;
import yini.faults.Reporter;
import yini.syntax.Token;
import yini.tables.Meanings;
import yini.tables.Tables;

/** 5.2 The level of a section header: its number, or the count of its markers. */
final class Levels {
  private final Meanings meanings;
  private final Tables.Limits limits;
  private final Reporter reporter;

  Levels(Tables tables, Reporter reporter) {
    meanings = tables.meanings();
    limits = tables.limits();
    this.reporter = reporter;
  }

  int read(Token token) {
    String run = token.text();
    Set<String> kinds = new HashSet<>();
    int count = 0;
    int at = 0;
    while (true) {
      Optional<String> marker = meanings.spellingAt("MARKER", run, at);
      Optional<String> separator = meanings.spellingAt("MARKER_SEPARATOR", run, at);
      if (marker.isPresent()) {
        kinds.add(marker.get());
        count++;
      } else if (separator.isEmpty()) {
        break;
      }
      at += marker.orElseGet(separator::get).length();
    }
    // As a double, a number of any length can be compared with the limit.
    double level =
        token.type() == MARKERS
            ? count
            : NumberParts.of(run.substring(at), meanings.numbers()).toDouble();

    if (level > limits.level()) {
      reporter.report(Fault.of("section-too-deep", token));
    } else if (kinds.size() > 1) {
      reporter.report(Fault.of("mixed-markers", token));
    } else if (count > limits.markers()) {
      reporter.report(Fault.of("too-many-markers", token).with("count", count));
    }
    return (int) Math.min(level, limits.level());
  }
}

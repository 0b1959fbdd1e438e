package yini.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The role of a parser rule, and the faults that its form is. */
public record RuleMeaning(String role, Optional<List<Report>> reports) {
  /** With {@code after} or {@code before}, it holds only next to a token of those types. */
  public record Report(
      String code,
      Optional<String> variant,
      Optional<Set<Integer>> after,
      Optional<Set<Integer>> before) {}
}

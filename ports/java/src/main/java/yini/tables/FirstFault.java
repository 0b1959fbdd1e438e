package yini.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The rows that name a syntax error, and the sets of tokens from which anchors are found. */
public record FirstFault(
    List<Row> rows,
    List<List<Integer>> brackets,
    Set<Integer> fillers,
    Set<Integer> barriers,
    Set<Integer> comments) {

  /** A fault, then the conditions under which it is the one, then what moves its place. */
  public record Row(
      String code,
      Optional<String> variant,
      Optional<Map<String, String>> details,
      boolean overrules,
      Optional<String> in,
      Optional<Set<Integer>> expects,
      Optional<Set<Integer>> expectsNo,
      Optional<Boolean> touches,
      Optional<List<String>> starts,
      Map<String, Set<Integer>> anchors,
      List<Step> ahead,
      Optional<Set<Integer>> part,
      boolean isLastCharacter,
      Optional<String> at,
      Optional<List<String>> from,
      Optional<List<String>> after) {}

  /** What one of the tokens from the stall on must be. */
  public record Step(Set<Integer> types, Optional<String> kind) {
    public boolean repeats() {
      return kind.equals(Optional.of("*"));
    }

    public boolean startsPlace() {
      return kind.equals(Optional.of("@"));
    }

    public boolean liesBeyondPlace() {
      return kind.equals(Optional.of("&"));
    }
  }

  public boolean isOpener(int type) {
    return brackets.stream().anyMatch(pair -> pair.get(0) == type);
  }

  public boolean isCloser(int type) {
    return brackets.stream().anyMatch(pair -> pair.get(1) == type);
  }

  public boolean isPair(int opener, int closer) {
    return brackets.contains(List.of(opener, closer));
  }
}

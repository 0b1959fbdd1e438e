package yini.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the rules of the grammar spell, and what that stands for. */
public record Meanings(
    Map<String, List<String>> spellings,
    Map<String, Boolean> words,
    NumberMeanings numbers,
    Map<String, QuotedForm> quoted,
    Map<String, List<Escape>> escapes) {

  /** It stands for a character, or up to {@code most} digits of a base follow it. */
  public record Escape(
      String spelling,
      Optional<String> character,
      Optional<Integer> base,
      Optional<Integer> most) {}

  /** The spelling of a rule that tools write. */
  public String spellingOf(String rule) {
    return spellings.get(rule).get(0);
  }

  /** The longest spelling of a rule that stands at an index, in any letter case. */
  public Optional<String> spellingAt(String rule, String text, int index) {
    return spellings.get(rule).stream()
        .filter(spelling -> text.regionMatches(true, index, spelling, 0, spelling.length()))
        .max(Comparator.comparingInt(String::length));
  }
}

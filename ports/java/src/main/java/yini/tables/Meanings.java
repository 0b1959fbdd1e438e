package yini.tables;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import yini.json.Member;

/** What the rules of the grammar spell, and what that stands for. */
public record Meanings(
    Map<String, List<String>> spellings,
    @Member("words") Map<String, Object> allWords,
    NumberMeanings numbers,
    Map<String, QuotedForm> quoted,
    Map<String, List<Escape>> escapes,
    Optional<Map<String, RuleMeaning>> rules,
    Optional<Map<String, Set<Integer>>> starts) {

  /** Meanings without roles, from which no text can be read. */
  public Meanings(
      Map<String, List<String>> spellings,
      Map<String, Boolean> words,
      NumberMeanings numbers,
      Map<String, QuotedForm> quoted,
      Map<String, List<Escape>> escapes) {
    this(
        spellings,
        new LinkedHashMap<>(words),
        numbers,
        quoted,
        escapes,
        Optional.empty(),
        Optional.empty());
  }

  /** It stands for a character, or up to {@code most} digits of a base follow it. */
  public record Escape(
      String spelling,
      Optional<String> character,
      Optional<Integer> base,
      Optional<Integer> most) {}

  /**
   * By parser rule.
   *
   * @throws IllegalStateException if the tables give no roles, or one that this port lacks
   */
  public Map<String, Role> roles() {
    Map<String, Role> roles = new LinkedHashMap<>();
    String advice = "The tables give no roles. Run make generate.";
    rules
        .orElseThrow(() -> new IllegalStateException(advice))
        .forEach((rule, meaning) -> roles.put(rule, Role.named(meaning.role())));
    return roles;
  }

  /** Whether a token of this type starts a rule with this role. */
  public boolean isStart(Role role, int type) {
    return starts.orElseThrow().get(role.key).contains(type);
  }

  /** By token: the words that are a boolean or null. */
  public Map<String, Boolean> words() {
    Map<String, Boolean> words = new LinkedHashMap<>();
    allWords.forEach(
        (token, word) -> {
          if (!(word instanceof Map)) {
            words.put(token, (Boolean) word);
          }
        });
    return words;
  }

  /** A Boolean, a Long, a Double or null. */
  public Object valueOfWord(String token) {
    Object word = allWords.get(token);
    if (word instanceof Map<?, ?> number && number.get("number") instanceof String text) {
      return text.matches("-?\\d+") ? (Object) Long.valueOf(text) : Double.valueOf(text);
    }
    return word;
  }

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

package yini.tables;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The bases of numbers, of which ten stands first, and the rules in which editions differ. */
public record NumberMeanings(
    List<Base> bases,
    List<String> deprecatedPrefixes,
    int integerBits,
    String joined,
    String hashHexValue) {

  /** Its {@code characters} map to plain notation, in which a separator is nothing. */
  public record Base(int base, List<String> prefixes, Map<String, String> characters) {
    /** Null if the character has no place in this base. */
    public String plain(int character) {
      return characters.get(Character.toString(character).toLowerCase(Locale.ROOT));
    }

    /** The value of a digit, or -1 for any other character. */
    public int digit(int character) {
      String plain = plain(character);
      return plain == null || plain.isEmpty() ? -1 : Character.digit(plain.charAt(0), base);
    }
  }

  public Base baseOf(int radix) {
    return bases.stream().filter(each -> each.base == radix).findFirst().orElseThrow();
  }
}

package yini.faults;

import java.util.HashMap;
import java.util.Map;
import yini.syntax.Token;

/**
 * A mistake in a text, not yet put in words.
 *
 * @param name the name of a code in the tables
 * @param variant one of that code's wordings, or empty
 * @param details what fills the wording
 */
public record Fault(String name, String variant, Token place, Map<String, Object> details) {
  public static Fault of(String name, Token place) {
    return new Fault(name, "", place, Map.of());
  }

  public Fault variant(String other) {
    return new Fault(name, other, place, details);
  }

  public Fault with(String detail, Object value) {
    Map<String, Object> more = new HashMap<>(details);
    more.put(detail, value);
    return new Fault(name, variant, place, more);
  }

  public int offset() {
    return place.start();
  }
}

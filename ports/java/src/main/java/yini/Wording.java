package yini;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import yini.faults.Fault;
import yini.tables.Code;
import yini.tables.Tables;

/** Puts the faults of one text in the words of the tables. They must come in the text's order. */
final class Wording {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)\\}");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Z}&&[^ ]]");
  private static final int LONGEST_DETAIL = 60;

  private final Tables tables;
  private final String text;
  private int index;
  private int offset;
  private int line = 1;
  private int column = 1;

  Wording(Tables tables, String text) {
    this.tables = tables;
    this.text = text;
  }

  Diagnostic of(Fault fault) {
    moveTo(fault.offset());
    Code code = tables.codes().get(fault.name());
    Map<String, Object> details = detailsOf(fault);
    String template = code.messageOf(fault.variant());
    String message = filled(template, details).orElse(template);
    String help = filled(code.helpOf(fault.variant()), details).orElse("");
    return new Diagnostic(code.code(), fault.name(), message, help, line, column);
  }

  private void moveTo(int target) {
    for (; offset < target; offset++) {
      int character = text.codePointAt(index);
      index += Character.charCount(character);
      if (character == '\n' || character == '\r' && !text.startsWith("\n", index)) {
        line++;
        column = 1;
      } else {
        column++;
      }
    }
  }

  private Map<String, Object> detailsOf(Fault fault) {
    Map<String, Object> details = new HashMap<>();
    tables
        .meanings()
        .spellings()
        .forEach((rule, all) -> all.stream().findFirst().ifPresent(one -> details.put(rule, one)));
    String written = fault.place().text();
    details.put("text", written);
    details.put("found", written.contains("\"") ? written : '"' + written + '"');
    details.put("codePoint", "%04X".formatted(written.codePoints().findFirst().orElse(' ')));
    details.putAll(fault.details());
    return details;
  }

  /** Empty if a detail is not known. */
  private static Optional<String> filled(String template, Map<String, Object> details) {
    Matcher placeholders = PLACEHOLDER.matcher(template);
    if (!placeholders.results().allMatch(found -> details.containsKey(found.group(1)))) {
      return Optional.empty();
    }
    return Optional.of(
        placeholders.replaceAll(
            found -> Matcher.quoteReplacement(shown(details.get(found.group(1)).toString()))));
  }

  /** A message stays one short line, and cannot steer a terminal. */
  private static String shown(String detail) {
    int[] kept = detail.codePoints().limit(LONGEST_DETAIL).toArray();
    String start = new String(kept, 0, kept.length);
    String printable =
        UNPRINTABLE
            .matcher(start)
            .replaceAll(found -> "<U+%04X>".formatted(found.group().codePointAt(0)));
    return start.length() == detail.length() ? printable : printable + "…";
  }
}

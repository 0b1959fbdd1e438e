package yini.adapter;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import yini.Mode;
import yini.YiniReader;

/** A file to read, and how. */
public record Question(String input, String mode, Optional<String> spec) {
  private static final List<String> FLAGS = List.of("--input", "--mode", "--spec");
  private static final String USAGE =
      "usage: adapter --input PATH [--mode lenient|strict] [--spec EDITION], or adapter --batch";

  /** The input and the mode may also stand in that order without their flags. */
  static Question of(List<String> arguments) {
    Map<String, String> values = new HashMap<>();
    for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
      String word = words.next();
      if (FLAGS.contains(word) && words.hasNext()) {
        values.put(word, words.next());
      } else if (word.startsWith("--") || values.keySet().containsAll(FLAGS.subList(0, 2))) {
        throw new IllegalArgumentException(USAGE);
      } else {
        values.put(values.containsKey("--input") ? "--mode" : "--input", word);
      }
    }
    if (!values.containsKey("--input")) {
      throw new IllegalArgumentException(USAGE);
    }
    return new Question(
        values.get("--input"),
        values.getOrDefault("--mode", "lenient"),
        Optional.ofNullable(values.get("--spec")));
  }

  YiniReader reader() {
    Mode chosen = Mode.valueOf(mode.toUpperCase(Locale.ROOT));
    return spec.map(name -> new YiniReader(chosen, name)).orElseGet(() -> new YiniReader(chosen));
  }
}

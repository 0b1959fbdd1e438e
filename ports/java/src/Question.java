package yini;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A file to read, and how. */
final class Question {
  private static final List<String> FLAGS = List.of("--input", "--mode", "--spec");
  private static final String USAGE = "usage: adapter INPUT lenient|strict [--spec rc6] | --batch";

  final Path input;
  /** `lenient` or `strict`, as codes.json names the modes. */
  final String mode;
  /** 7.4 With no edition named, `color = #336699` is still a number. */
  final boolean rescuesHashHex;

  private Question(Object input, Object mode, Object edition) {
    if (!(input instanceof String) || !("lenient".equals(mode) || "strict".equals(mode))) {
      throw new IllegalArgumentException(USAGE);
    }
    if (edition != null && !edition.equals("rc6")) {
      throw new IllegalArgumentException("this port does not read the edition " + edition);
    }
    this.input = Path.of((String) input);
    this.mode = (String) mode;
    this.rescuesHashHex = edition == null;
  }

  static Question ofJson(String line) {
    Map<String, Object> fields = JsonReader.readObject(line);
    return new Question(fields.get("input"), fields.get("mode"), fields.get("spec"));
  }

  /** Takes `INPUT MODE`, and `--input INPUT --mode MODE` as the public suite's runner passes it. */
  static Question ofArguments(String[] arguments) {
    Map<String, String> values = new HashMap<>();
    for (var words = List.of(arguments).iterator(); words.hasNext(); ) {
      String word = words.next();
      if (FLAGS.contains(word) && words.hasNext()) values.put(word, words.next());
      else if (!values.containsKey("--input")) values.put("--input", word);
      else if (!values.containsKey("--mode")) values.put("--mode", word);
      else throw new IllegalArgumentException(USAGE);
    }
    return new Question(values.get("--input"), values.get("--mode"), values.get("--spec"));
  }
}

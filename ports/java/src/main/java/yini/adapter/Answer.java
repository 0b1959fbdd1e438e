package yini.adapter;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import yini.Diagnostic;
import yini.Document;
import yini.YiniException;
import yini.json.JsonWriter;

/** What a process gives for a case: its exit code and its two outputs. */
record Answer(int exit, String stdout, String stderr) {
  /** The public suite finds a warning by a text, which for these is not the name of the code. */
  private static final Map<String, String> PUBLIC_SUITE_TEXTS =
      Map.of("mode-mismatch", "YINI_MODE_MISMATCH", "duplicate-member", "duplicate-key");

  static Answer to(Question question) throws IOException {
    try {
      Document document = question.reader().read(Path.of(question.input()));
      String warnings =
          document.warnings().stream()
              .map(warning -> lineOf(warning, "warning"))
              .collect(Collectors.joining());
      Optional<String> unfit = beyondJson(document.data(), "");
      if (unfit.isPresent()) {
        return new Answer(1, "", warnings + "JSON cannot hold " + unfit.get() + "\n");
      }
      return new Answer(0, JsonWriter.write(document.data()) + "\n", warnings);
    } catch (YiniException refusal) {
      return new Answer(1, "", lineOf(refusal.diagnostic(), "error"));
    }
  }

  String toJson() {
    return JsonWriter.write(Map.of("exit", exit, "stdout", stdout, "stderr", stderr));
  }

  /** The first number that JSON cannot hold, with its path. */
  private static Optional<String> beyondJson(Object value, String path) {
    Optional<String> found = Optional.empty();
    if (value instanceof Map<?, ?> members) {
      for (var member : members.entrySet()) {
        found = found.or(() -> beyondJson(member.getValue(), path + "." + member.getKey()));
      }
    } else if (value instanceof List<?> items) {
      for (int index = 0; index < items.size() && found.isEmpty(); index++) {
        found = beyondJson(items.get(index), path + "[" + index + "]");
      }
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      found = Optional.of(number + ", at " + path.substring(1));
    }
    return found;
  }

  private static String lineOf(Diagnostic diagnostic, String severity) {
    String name = diagnostic.name();
    String names = (name + " " + PUBLIC_SUITE_TEXTS.getOrDefault(name, "")).strip();
    String place = diagnostic.line() + ":" + diagnostic.column();
    return String.join(" ", place, severity, diagnostic.code(), names + ":", diagnostic.message())
        + "\n";
  }
}

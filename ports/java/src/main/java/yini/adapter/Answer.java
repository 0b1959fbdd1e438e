package yini.adapter;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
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
      return new Answer(0, JsonWriter.write(document.data()) + "\n", warnings);
    } catch (YiniException refusal) {
      return new Answer(1, "", lineOf(refusal.diagnostic(), "error"));
    }
  }

  String toJson() {
    return JsonWriter.write(Map.of("exit", exit, "stdout", stdout, "stderr", stderr));
  }

  private static String lineOf(Diagnostic diagnostic, String severity) {
    String name = diagnostic.name();
    String names = (name + " " + PUBLIC_SUITE_TEXTS.getOrDefault(name, "")).strip();
    String place = diagnostic.line() + ":" + diagnostic.column();
    return String.join(" ", place, severity, diagnostic.code(), names + ":", diagnostic.message())
        + "\n";
  }
}

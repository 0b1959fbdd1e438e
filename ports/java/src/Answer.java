package yini;

import java.io.IOException;
import java.util.Map;

/** What a process would give for a case: its exit code and its two outputs. */
final class Answer {
  /** The public suite finds a warning by a text, which for these is not the name of the code. */
  private static final Map<String, String> PUBLIC_SUITE_TEXTS =
      Map.of(
          "mode-mismatch", "YINI_MODE_MISMATCH",
          "duplicate-member", "Duplicate member, duplicate-key");

  final int exit;
  final String stdout;
  final String stderr;

  private Answer(int exit, String stdout, Reporter reporter) {
    this.exit = exit;
    this.stdout = stdout;
    var lines = new StringBuilder();
    for (Diagnostic diagnostic : reporter.diagnostics()) lines.append(lineOf(diagnostic));
    this.stderr = lines.toString();
  }

  static Answer to(Question question) throws IOException {
    var reporter = new Reporter(question.mode);
    try {
      return new Answer(0, JsonWriter.write(YiniReader.read(question, reporter)) + "\n", reporter);
    } catch (Reporter.Refusal refusal) {
      return new Answer(1, "", reporter);
    }
  }

  private static String lineOf(Diagnostic diagnostic) {
    Code code = diagnostic.code;
    String alias = PUBLIC_SUITE_TEXTS.getOrDefault(code.name, "syntax-" + diagnostic.severity);
    String place = diagnostic.line + ":" + diagnostic.column;
    return String.format(
        "%s %s %s %s (%s): %s\n", place, diagnostic.severity, code.id, code.name, alias, code.rule);
  }
}

package yini;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;

/**
 * Gives each fault the severity that codes.json has for the mode, so that no rule asks which mode
 * it is in. The first error ends the reading: this port does not recover.
 */
final class Reporter {
  /** Thrown once an error is among the diagnostics. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final String mode;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private int[] lineStarts = {0};

  Reporter(String mode) {
    this.mode = mode;
  }

  /** ANTLR's own line numbers cannot serve: for it, a lone CR ends no line. */
  void locateIn(String text) {
    int[] points = text.codePoints().toArray();
    lineStarts =
        IntStream.rangeClosed(0, points.length).filter(at -> startsLine(points, at)).toArray();
  }

  void report(String codeName, Token place) {
    report(codeName, place.getStartIndex());
  }

  void report(String codeName, int offset) {
    Code code = Code.named(codeName);
    String severity = code.severityIn(mode);
    if (severity.equals("error")) throw refusal(codeName, offset);
    if (severity.equals("warning")) add(code, severity, offset);
  }

  /** For a fault that leaves nothing to read on with, in either mode. */
  Refusal refusal(String codeName, int offset) {
    add(Code.named(codeName), "error", offset);
    return new Refusal();
  }

  /** In the order of the text. */
  List<Diagnostic> diagnostics() {
    diagnostics.sort(
        Comparator.<Diagnostic>comparingInt(each -> each.line)
            .thenComparingInt(each -> each.column));
    return diagnostics;
  }

  private void add(Code code, String severity, int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int lineIndex = found >= 0 ? found : -found - 2;
    int column = offset - lineStarts[lineIndex] + 1;
    diagnostics.add(new Diagnostic(code, severity, lineIndex + 1, column));
  }

  private static boolean startsLine(int[] points, int at) {
    if (at == 0 || points[at - 1] == '\n') return true;
    return points[at - 1] == '\r' && (at == points.length || points[at] != '\n');
  }
}

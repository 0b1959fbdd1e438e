package yini;

/** A fault and its place. Lines and columns count from 1, columns in code points. */
final class Diagnostic {
  final Code code;
  final String severity;
  final int line;
  final int column;

  Diagnostic(Code code, String severity, int line, int column) {
    this.code = code;
    this.severity = severity;
    this.line = line;
    this.column = column;
  }
}

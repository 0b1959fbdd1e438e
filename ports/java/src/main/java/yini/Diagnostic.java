package yini;

import java.io.Serializable;

/**
 * A fault put in words, with its place. Lines and columns count from 1, columns in code points.
 *
 * @param code such as {@code YINI-4.3a}
 * @param name such as {@code unquoted-string}
 * @param help what to do about it, or empty
 */
public record Diagnostic(
    String code, String name, String message, String help, int line, int column)
    implements Serializable {

  @Override
  public String toString() {
    return message + " (" + code + " at line " + line + ", column " + column + ")";
  }
}

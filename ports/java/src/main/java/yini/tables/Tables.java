package yini.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import yini.json.JsonBinder;

/** What this port needs of an edition's file in generated/tables/. See docs/tables.md. */
public record Tables(
    int format,
    String name,
    List<String> tokens,
    Meanings meanings,
    Limits limits,
    Map<String, Code> codes,
    FirstFault firstFault) {
  private static final int FORMAT = 1;

  /** The most that a text may have of each. */
  public record Limits(
      int inputBytes, int depth, int numberDigits, int diagnostics, int markers, int level) {}

  /** Reads the copy that the build has put among the classes. */
  public static Tables of(String edition) {
    try (InputStream file = Tables.class.getResourceAsStream(edition + ".json")) {
      if (file == null) {
        throw new IllegalArgumentException("There is no edition " + edition);
      }
      Tables tables = JsonBinder.read(new String(file.readAllBytes(), UTF_8), Tables.class);
      if (tables.format != FORMAT) {
        throw new IllegalStateException("This port cannot read tables of format " + tables.format);
      }
      return tables;
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  public String nameOf(int tokenType) {
    return tokens.get(tokenType);
  }
}

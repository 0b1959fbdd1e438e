package yini;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YiniReaderTest {
  private final YiniReader reader = new YiniReader();

  private Object valueOf(String written) {
    return reader.parse("a = " + written).data().get("a");
  }

  private Diagnostic errorOf(String text) {
    return assertThrows(YiniException.class, () -> reader.parse(text)).diagnostic();
  }

  @Test
  void readsTheExample() throws IOException {
    var app = (Map<?, ?>) reader.read(Path.of("examples/app.yini")).data().get("App");
    assertEquals(8080L, ((Map<?, ?>) app.get("Server")).get("port"));
  }

  @Test
  void valuesHaveNativeTypes() {
    assertEquals(
        Arrays.asList(1L, 1.0, Long.MIN_VALUE, BigInteger.TWO.pow(63), true, null, "\t", Map.of()),
        valueOf("[1, 1.0, -0x8000000000000000, 0x8000000000000000, on, null, C'\\t', {}]"));
  }

  @Test
  void columnsCountCodePoints() {
    assertEquals(
        "text needs quotes (YINI-4.3a at line 2, column 7)",
        errorOf("a = 1\r\n`😀` = word").toString());
  }

  @Test
  void badBytesAreNamedWhereTheyStand(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("old.yini"), "\na = 'é'", ISO_8859_1);
    assertEquals(
        "byte 0xE9 is not valid UTF-8 (YINI-2.1a at line 2, column 6)",
        assertThrows(YiniException.class, () -> reader.read(file)).getMessage());
  }

  @Test
  void warningsEndAtTheLimit() {
    List<Diagnostic> warnings = reader.parse("a = 1\n".repeat(1500)).warnings();
    assertEquals(1001, warnings.size());
    assertEquals("duplicate-key", warnings.get(0).name());
    assertEquals("too-many-diagnostics", warnings.get(1000).name());
  }

  @Test
  void anUnknownEditionIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> new YiniReader(Mode.LENIENT, "rc4"));
  }

  @Test
  void threadsMayShareOneReader() {
    assertTrue(
        IntStream.range(0, 500)
            .parallel()
            .allMatch(n -> valueOf("[" + n + "]").equals(List.of((long) n))));
  }

  @ParameterizedTest
  @CsvSource({
    "1.50, 1.5",
    "1e3, 1000",
    "-0.0, 0",
    "1e21, 1e+21",
    "2e23, 2e+23",
    "1e-6, 0.000001",
    "1.5e-7, 1.5e-7",
    "5.6843418860808015e-14, 5.684341886080802e-14"
  })
  void joinsNumbersAsJavaScriptWritesThem(String number, String text) {
    assertEquals(text, valueOf("'' + " + number));
  }

  @Test
  void theDeepestNestingFitsInHalfTheUsualStack() throws Exception {
    var reading = new FutureTask<>(() -> valueOf("[".repeat(512) + "]".repeat(512)));
    new Thread(null, reading, "small stack", 512 * 1024).start();
    assertEquals("[".repeat(512) + "]".repeat(512), reading.get().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "a =, [{a:, 100000, nesting-depth",
    "a =, 1, 50000, number-length",
    "^, 1, 50000, malformed-header",
    "a = C\", \\n, 200000, unclosed-string",
    "a =, word, 50000, unquoted-string",
    "a =, é, 33554432, input-size"
  })
  void hugeInputGetsOneShortError(String lead, String piece, int count, String name) {
    Diagnostic error = errorOf(lead + piece.repeat(count));
    assertEquals(name, error.name());
    assertTrue(error.toString().length() < 200);
  }
}

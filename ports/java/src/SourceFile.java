package yini;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Section 2: from a file to the text that the lexer sees. */
final class SourceFile {
  private static final int MOST_BYTES = 64 * 1024 * 1024;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  static String textOf(Path path, Reporter reporter) throws IOException {
    byte[] bytes;
    try (InputStream stream = Files.newInputStream(path)) {
      bytes = stream.readNBytes(MOST_BYTES + 1);
    }
    if (bytes.length > MOST_BYTES) throw reporter.refusal("input-size", 0);
    String text = decode(bytes, reporter);
    if (path.toString().toLowerCase(Locale.ROOT).endsWith(".strict.yini")) {
      reporter.report("strict-suffix", 0);
    }
    return text;
  }

  private static String decode(byte[] bytes, Reporter reporter) {
    boolean isUtf16 = hasUtf16Mark(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    // Unlike `new String`, a decoder stops at a bad byte instead of replacing it.
    var decoder = (isUtf16 ? UTF_16 : UTF_8).newDecoder();
    var result = decoder.decode(ByteBuffer.wrap(bytes), decoded, true);
    String text = decoded.flip().toString();
    // The decoder of UTF-16 has taken its mark off already.
    if (!isUtf16 && text.startsWith(BYTE_ORDER_MARK)) text = text.substring(1);

    reporter.locateIn(text);
    if (result.isError()) {
      throw reporter.refusal("invalid-encoding", text.codePointCount(0, text.length()));
    }
    if (isUtf16) reporter.report("utf16-encoding", 0);
    return text;
  }

  private static boolean hasUtf16Mark(byte[] bytes) {
    if (bytes.length < 2) return false;
    char first = ByteBuffer.wrap(bytes).getChar();
    return first == 0xFEFF || first == 0xFFFE;
  }
}

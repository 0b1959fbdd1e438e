package yini;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Optional;
import yini.faults.Fault;
import yini.syntax.Token;

/**
 * 2.1 The bytes of a file as text, without a byte order mark.
 *
 * @param text up to the first bad byte, if there is one
 */
record Decoded(String text, boolean isUtf16, Optional<Fault> badByte) {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  static Decoded of(byte[] bytes) {
    Charset charset = charsetOf(bytes);
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    // Unlike `new String`, a decoder stops at a bad byte instead of replacing it.
    boolean isSound = !charset.newDecoder().decode(input, output, true).isError();
    String text = withoutMark(output.flip().toString());
    if (isSound) {
      return new Decoded(text, !charset.equals(UTF_8), Optional.empty());
    }
    Fault fault =
        Fault.of("invalid-encoding", Token.at(text.codePointCount(0, text.length())))
            .with("byte", "%02X".formatted(input.get()))
            .with("encoding", charset.name());
    return new Decoded(text, !charset.equals(UTF_8), Optional.of(fault));
  }

  static String withoutMark(String text) {
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  private static Charset charsetOf(byte[] bytes) {
    char first = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    if (first == BYTE_ORDER_MARK) {
      return UTF_16BE;
    }
    return Character.reverseBytes(first) == BYTE_ORDER_MARK ? UTF_16LE : UTF_8;
  }
}

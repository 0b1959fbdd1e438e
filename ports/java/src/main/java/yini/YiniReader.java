package yini;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import yini.faults.Fault;
import yini.faults.LimitExceeded;
import yini.faults.Reporter;
import yini.faults.StallNamer;
import yini.read.DocumentListener;
import yini.read.LineBreaks;
import yini.syntax.Edition;
import yini.syntax.Parse;
import yini.syntax.Token;

/** Reads YINI. A reader is immutable, and threads may share it. */
public final class YiniReader {
  private static final String STRICT_SUFFIX = ".strict.yini";

  private final Edition edition;
  private final Mode mode;

  /** Reads the default edition in lenient mode. */
  public YiniReader() {
    this(Mode.LENIENT);
  }

  /** Reads the default edition. */
  public YiniReader(Mode mode) {
    this(mode, "default");
  }

  /**
   * Reads exactly one edition, such as {@code rc7}.
   *
   * @throws IllegalArgumentException if there is no such edition
   */
  public YiniReader(Mode mode, String edition) {
    this.edition = Edition.named(edition);
    this.mode = mode;
  }

  /**
   * Reads a file.
   *
   * @throws YiniException for its first error
   */
  public Document read(Path file) throws IOException {
    byte[] bytes;
    try (InputStream stream = Files.newInputStream(file)) {
      bytes = stream.readNBytes(mostBytes() + 1);
    }
    requireAllowedSize(bytes.length);
    Decoded decoded = Decoded.of(bytes);
    if (decoded.badByte().isPresent()) {
      throw refusal(decoded.badByte().get(), decoded.text());
    }
    Reporter reporter = newReporter();
    if (decoded.isUtf16()) {
      reporter.report(Fault.of("utf16-encoding", Token.at(0)));
    }
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(STRICT_SUFFIX)) {
      reporter.report(Fault.of("strict-suffix", Token.at(0)));
    }
    return parse(decoded.text(), reporter);
  }

  /**
   * Reads a text.
   *
   * @throws YiniException for its first error
   */
  public Document parse(String text) {
    requireAllowedSize(text.length() > mostBytes() ? text.length() : text.getBytes(UTF_8).length);
    return parse(Decoded.withoutMark(text), newReporter());
  }

  private Document parse(String text, Reporter reporter) {
    LineBreaks.faultIn(text).ifPresent(reporter::report);
    DocumentListener listener = new DocumentListener(edition, text, reporter);
    try {
      Parse.run(edition.grammar(), text, listener)
          .ifPresent(stall -> new StallNamer(edition, text, stall).reportTo(reporter));
    } catch (LimitExceeded exceeded) {
      throw refusal(exceeded.fault(), text);
    }
    Optional<Fault> error = reporter.firstError();
    if (error.isPresent()) {
      throw refusal(error.get(), text);
    }
    Wording wording = new Wording(edition.tables(), text);
    return new Document(listener.data(), reporter.warnings().stream().map(wording::of).toList());
  }

  private Reporter newReporter() {
    return new Reporter(edition.tables(), mode.name().toLowerCase(Locale.ROOT));
  }

  private int mostBytes() {
    return edition.tables().limits().inputBytes();
  }

  private void requireAllowedSize(int bytes) {
    if (bytes > mostBytes()) {
      throw refusal(Fault.of("input-size", Token.at(0)).with("limit", mostBytes()), "");
    }
  }

  private YiniException refusal(Fault fault, String text) {
    return new YiniException(new Wording(edition.tables(), text).of(fault));
  }
}

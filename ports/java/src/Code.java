package yini;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.antlr.v4.runtime.Token;

/** An entry of grammar/codes.json. */
final class Code {
  private static final Map<String, Code> BY_NAME = new HashMap<>();
  private static final Map<Object, Code> BY_TOKEN_NAME = new HashMap<>();

  static {
    Map<String, Object> families = JsonReader.readObject(catalogueText());
    for (String family : List.of("YINI", "LIMIT")) {
      var entries = (Map<?, ?>) families.get(family);
      entries.forEach((name, entry) -> add((String) name, (Map<?, ?>) entry));
    }
  }

  final String name;
  /** Such as `YINI-4.1`. */
  final String id;
  final String rule;
  private final Map<?, ?> severityByMode;

  private Code(String name, Map<?, ?> entry) {
    this.name = name;
    this.id = (String) entry.get("code");
    this.rule = (String) entry.get("rule");
    this.severityByMode = (Map<?, ?>) entry.get("severity");
  }

  static Code named(String name) {
    return Objects.requireNonNull(BY_NAME.get(name), "codes.json has no code " + name);
  }

  /** The code that a token stands for, if it is one of the lexer's likely mistakes. */
  static Optional<Code> ofMistake(Token token) {
    String tokenName = YiniLexer.VOCABULARY.getSymbolicName(token.getType());
    return Optional.ofNullable(BY_TOKEN_NAME.get(tokenName));
  }

  /** `error`, `warning` or `allowed`. */
  String severityIn(String mode) {
    return (String) severityByMode.get(mode);
  }

  private static void add(String name, Map<?, ?> entry) {
    var code = new Code(name, entry);
    BY_NAME.put(name, code);
    if (!entry.containsKey("tokens")) return;
    for (Object tokenName : (List<?>) entry.get("tokens")) BY_TOKEN_NAME.put(tokenName, code);
  }

  private static String catalogueText() {
    try (InputStream stream = Code.class.getResourceAsStream("/codes.json")) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}

package yini.tables;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** What a parser rule stands for. `make generate` reads the names, to say which this port lacks. */
public enum Role {
  DOCUMENT("document"),
  MARKER("marker"),
  TERMINATOR("terminator"),
  HEADER("header"),
  MEMBER("member"),
  LIST("list"),
  ITEM("item"),
  OBJECT("object"),
  FIELD("field"),
  SEPARATOR("separator"),
  STRING("string"),
  NUMBER("number"),
  WORD("word"),
  KEYED_LITERAL("keyedLiteral"),
  OPERAND("operand"),
  NAME("name"),
  LAYOUT("layout"),
  THROUGH("through");

  private static final Map<String, Role> BY_KEY =
      Arrays.stream(values()).collect(Collectors.toMap(role -> role.key, role -> role));

  final String key;

  Role(String key) {
    this.key = key;
  }

  static Role named(String key) {
    Role role = BY_KEY.get(key);
    if (role == null) {
      throw new IllegalStateException("The tables use a role that this reader lacks: " + key);
    }
    return role;
  }
}

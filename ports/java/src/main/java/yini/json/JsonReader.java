package yini.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the tables and the questions of a batch, as Java's own library has no JSON. */
final class JsonReader {
  private static final String ESCAPE_LETTERS = "bfnrt";
  private static final String ESCAPED_CHARACTERS = "\b\f\n\r\t";

  private final String text;
  private int at = 0;

  private JsonReader(String text) {
    this.text = text;
  }

  static Map<String, Object> readObject(String text) {
    return new JsonReader(text).object();
  }

  private Object value() {
    char first = peek();
    if (first == '{') {
      return object();
    }
    if (first == '[') {
      return array();
    }
    if (first == '"') {
      return string();
    }
    int start = at;
    while (at < text.length() && ",]}".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    String word = text.substring(start, at).strip();
    if (word.equals("null")) {
      return null;
    }
    if (word.equals("true") || word.equals("false")) {
      return Boolean.valueOf(word);
    }
    return Double.valueOf(word);
  }

  private Map<String, Object> object() {
    Map<String, Object> members = new LinkedHashMap<>();
    expect('{');
    while (peek() != '}') {
      if (!members.isEmpty()) {
        expect(',');
      }
      String name = string();
      expect(':');
      members.put(name, value());
    }
    expect('}');
    return members;
  }

  private List<Object> array() {
    List<Object> items = new ArrayList<>();
    expect('[');
    while (peek() != ']') {
      if (!items.isEmpty()) {
        expect(',');
      }
      items.add(value());
    }
    expect(']');
    return items;
  }

  private String string() {
    var value = new StringBuilder();
    expect('"');
    for (char unit = next(); unit != '"'; unit = next()) {
      value.append(unit == '\\' ? escape() : unit);
    }
    return value.toString();
  }

  private char escape() {
    char letter = next();
    if (letter == 'u') {
      return (char) Integer.parseInt("" + next() + next() + next() + next(), 16);
    }
    int index = ESCAPE_LETTERS.indexOf(letter);
    return index < 0 ? letter : ESCAPED_CHARACTERS.charAt(index);
  }

  private void expect(char wanted) {
    if (peek() != wanted) {
      throw new IllegalArgumentException("JSON needs " + wanted + " at " + at);
    }
    at++;
  }

  /** The next character that is not white space. */
  private char peek() {
    char unit = next();
    while (Character.isWhitespace(unit)) {
      unit = next();
    }
    at--;
    return unit;
  }

  private char next() {
    if (at == text.length()) {
      throw new IllegalArgumentException("JSON ends too early");
    }
    return text.charAt(at++);
  }
}

package yini.json;

import java.util.List;
import java.util.Map;

/** Writes data as one line of JSON, with keys in their order and every digit of an integer. */
public final class JsonWriter {
  private final StringBuilder json = new StringBuilder();

  private JsonWriter() {}

  public static String write(Object value) {
    var writer = new JsonWriter();
    writer.appendValue(value);
    return writer.json.toString();
  }

  private void appendValue(Object value) {
    if (value instanceof Map<?, ?> members) {
      appendObject(members);
    } else if (value instanceof List<?> items) {
      appendArray(items);
    } else if (value instanceof String text) {
      appendString(text);
    } else {
      json.append(value);
    }
  }

  private void appendObject(Map<?, ?> members) {
    json.append('{');
    String separator = "";
    for (var member : members.entrySet()) {
      json.append(separator);
      appendValue(member.getKey());
      json.append(':');
      appendValue(member.getValue());
      separator = ",";
    }
    json.append('}');
  }

  private void appendArray(List<?> items) {
    json.append('[');
    String separator = "";
    for (Object item : items) {
      json.append(separator);
      appendValue(item);
      separator = ",";
    }
    json.append(']');
  }

  private void appendString(String text) {
    json.append('"');
    for (char unit : text.toCharArray()) {
      if (unit == '"' || unit == '\\') {
        json.append('\\').append(unit);
      } else if (unit < ' ') {
        json.append(String.format("\\u%04x", (int) unit));
      } else {
        json.append(unit);
      }
    }
    json.append('"');
  }
}

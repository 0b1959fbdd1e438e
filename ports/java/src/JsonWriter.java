package yini;

import java.util.List;
import java.util.Map;

/** Writes data as one line of JSON, with keys in their order and every digit of an integer. */
final class JsonWriter {
  private final StringBuilder json = new StringBuilder();

  static String write(Object value) {
    var writer = new JsonWriter();
    writer.appendValue(value);
    return writer.json.toString();
  }

  private void appendValue(Object value) {
    if (value instanceof Map) appendObject((Map<?, ?>) value);
    else if (value instanceof List) appendArray((List<?>) value);
    else if (value instanceof String) appendString((String) value);
    else json.append(value);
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
      if (unit == '"' || unit == '\\') json.append('\\').append(unit);
      else if (unit < ' ') json.append(String.format("\\u%04x", (int) unit));
      else json.append(unit);
    }
    json.append('"');
  }
}

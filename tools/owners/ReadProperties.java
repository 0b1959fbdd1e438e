import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Collectors;

/** Takes file names on standard input. Prints, as JSON, the rows of each or null if it is refused. */
public class ReadProperties {
  public static void main(String[] arguments) {
    BufferedReader names = new BufferedReader(new InputStreamReader(System.in));
    System.out.println(names.lines().map(ReadProperties::rows).collect(Collectors.toList()));
  }

  private static String rows(String name) {
    Properties properties = new Properties();
    try (Reader reader = Files.newBufferedReader(Path.of(name))) {
      properties.load(reader);
    } catch (IOException | IllegalArgumentException refused) {
      return "null";
    }
    return properties.stringPropertyNames().stream()
        .map(key -> "[" + quoted(key) + "," + quoted(properties.getProperty(key)) + "]")
        .collect(Collectors.joining(",", "[", "]"));
  }

  private static String quoted(String text) {
    return text.chars()
        .mapToObj(unit -> String.format("\\u%04x", unit))
        .collect(Collectors.joining("", "\"", "\""));
  }
}

package yini;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yini.json.JsonBinder;
import yini.syntax.Grammar;
import yini.tables.Meanings;
import yini.tables.Tables;

class TablesTest {
  private static Tables edited(String before, String after) throws IOException {
    String json = Files.readString(Path.of("generated/tables/rc7.json"));
    return JsonBinder.read(json.replace(before, after), Tables.class);
  }

  @ParameterizedTest
  @CsvSource({"\"item\"}, \"dottedName\"}, lacks: dottedName", "\"rules\":{, \"x\":{, no roles"})
  void tablesForAnotherReaderAreRefused(String before, String after, String reason)
      throws IOException {
    Tables tables = edited(before, after);
    var refusal = assertThrows(IllegalStateException.class, () -> new Grammar(tables));
    assertTrue(refusal.getMessage().contains(reason));
  }

  @Test
  void wordMayBeAnyNumber() throws IOException {
    String words = "\"words\":{";
    String numbers = "\"LOW\":{\"number\":\"-Infinity\"},\"TEN\":{\"number\":\"10\"},";
    Meanings meanings = edited(words, words + numbers).meanings();
    assertEquals(Double.NEGATIVE_INFINITY, meanings.valueOfWord("LOW"));
    assertEquals(10L, meanings.valueOfWord("TEN"));
    assertEquals(Set.of("TRUE_WORD", "FALSE_WORD", "NULL_WORD"), meanings.words().keySet());
  }
}

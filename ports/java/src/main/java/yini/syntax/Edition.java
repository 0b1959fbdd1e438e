package yini.syntax;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import yini.tables.Tables;

/** An edition of YINI: ANTLR's classes for its syntax, and the tables for all else. */
public record Edition(Tables tables, Grammar grammar) {
  private static final Map<String, Edition> LOADED = new ConcurrentHashMap<>();

  public static Edition named(String name) {
    return LOADED.computeIfAbsent(name, Edition::load);
  }

  private static Edition load(String name) {
    Tables tables = Tables.of(name);
    return new Edition(tables, new Grammar(tables));
  }
}

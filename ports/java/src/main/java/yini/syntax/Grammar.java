package yini.syntax;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.Vocabulary;
import yini.generated.YiniLexer;
import yini.generated.YiniParser;
import yini.tables.Role;
import yini.tables.Tables;

/** The classes that ANTLR made of an edition. They are found by name, so none is listed here. */
public final class Grammar {
  final String startRule;
  private final Constructor<? extends Lexer> lexer;
  private final Constructor<? extends Parser> parser;

  public Grammar(Tables tables) {
    Map<String, Role> roles = tables.meanings().roles();
    startRule =
        roles.keySet().stream().filter(rule -> roles.get(rule) == Role.DOCUMENT).findAny().get();
    try {
      lexer = classOf(tables.name(), YiniLexer.class, Lexer.class).getConstructor(CharStream.class);
      parser =
          classOf(tables.name(), YiniParser.class, Parser.class).getConstructor(TokenStream.class);
    } catch (NoSuchMethodException cause) {
      throw new IllegalStateException(cause);
    }
    requireTokens(tables.tokens());
  }

  /** The first token of a text, hidden or not. */
  public Token firstTokenOf(String text) {
    return Token.of(lexerOn(CharStreams.fromString(text)).nextToken());
  }

  Lexer lexerOn(CharStream text) {
    return create(lexer, text);
  }

  Parser parserOn(TokenStream tokens) {
    return create(parser, tokens);
  }

  void runStartRule(Parser parser) {
    try {
      parser.getClass().getMethod(startRule).invoke(parser);
    } catch (InvocationTargetException wrapper) {
      if (wrapper.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) wrapper.getCause();
    } catch (ReflectiveOperationException cause) {
      throw new IllegalStateException(cause);
    }
  }

  private void requireTokens(List<String> names) {
    Vocabulary vocabulary = lexerOn(CharStreams.fromString("")).getVocabulary();
    for (int type = 1; type < names.size(); type++) {
      if (!names.get(type).equals(vocabulary.getSymbolicName(type))) {
        throw new IllegalStateException("The tables do not fit the grammar. Run make generate.");
      }
    }
  }

  /** The lexer of rc8-draft is YiniRc8DraftLexer. The main grammar's edition has no such class. */
  private static <T> Class<? extends T> classOf(
      String edition, Class<? extends T> main, Class<T> kind) {
    String infix =
        Arrays.stream(edition.split("-"))
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining());
    try {
      String name = main.getPackageName() + ".Yini" + infix + kind.getSimpleName();
      return Class.forName(name).asSubclass(kind);
    } catch (ClassNotFoundException absent) {
      return main;
    }
  }

  private static <T> T create(Constructor<T> constructor, Object input) {
    try {
      return constructor.newInstance(input);
    } catch (ReflectiveOperationException cause) {
      throw new IllegalStateException(cause);
    }
  }
}

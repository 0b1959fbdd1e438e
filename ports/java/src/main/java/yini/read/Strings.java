package yini.read;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import yini.faults.Reporter;
import yini.syntax.Token;
import yini.tables.Meanings;
import yini.tables.QuotedForm;
import yini.tables.Tables;

/** 3.4, 6 The text of a string, or of a name. */
final class Strings {
  private static final Pattern WORD = Pattern.compile("[^ \t\n]+");

  private final Tables tables;
  private final Meanings meanings;
  private final Reporter reporter;

  Strings(Tables tables, Reporter reporter) {
    this.tables = tables;
    meanings = tables.meanings();
    this.reporter = reporter;
  }

  /** A token without quotes stands for its own text. */
  String read(Token token) {
    QuotedForm form = meanings.quoted().get(tables.nameOf(token.type()));
    if (form == null) {
      return token.text();
    }
    String body = form.hasLayout("block") ? blockOf(token) : bodyOf(token, form);
    return form.escapes()
        .map(kind -> new Escapes(meanings.escapes().get(kind), meanings.numbers()).replaceIn(body))
        .orElse(body);
  }

  private String blockOf(Token token) {
    Block block = new Block(token, String.join("", meanings.spellings().get("MARGIN")));
    block.marginFault().ifPresent(reporter::report);
    return block.text();
  }

  private static String bodyOf(Token token, QuotedForm form) {
    String body = form.bodyOf(token.text()).replace("\r\n", "\n").replace('\r', '\n');
    return form.hasLayout("collapsed")
        ? WORD.matcher(body).results().map(MatchResult::group).collect(Collectors.joining(" "))
        : body;
  }
}

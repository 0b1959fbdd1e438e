package yini.read;

import static yini.generated.YiniLexer.HASH_HEX_VALUE;
import static yini.generated.YiniLexer.INVISIBLE_CHARACTERS;
import static yini.generated.YiniLexer.NEWLINE;
import static yini.generated.YiniLexer.SHEBANG;
import static yini.generated.YiniLexer.UNCLOSED_COMMENT;

import java.util.Locale;
import java.util.Map;
import yini.faults.Fault;
import yini.faults.Reporter;
import yini.syntax.Edition;
import yini.syntax.RuleListener;
import yini.syntax.Token;
import yini.tables.Role;

/** Turns a sentence of the grammar into data and faults, role by role. */
public final class DocumentListener implements RuleListener {
  private final Edition edition;
  private final int textEnd;
  private final Reporter reporter;
  private final Map<String, Role> roles;
  private final Forms forms;
  private final ValueListener values;
  private final BlankValues blankValues;
  private final Strings strings;
  private final Levels levels;
  private final Sections sections;
  private boolean hasContent;
  private boolean hasMarker;
  private boolean hasTerminator;
  private boolean hasMisplacedShebang;

  public DocumentListener(Edition edition, String text, Reporter reporter) {
    this.edition = edition;
    this.reporter = reporter;
    textEnd = text.codePointCount(0, text.length());
    roles = edition.tables().meanings().roles();
    forms = new Forms(edition, text, reporter);
    values = new ValueListener(edition, reporter);
    blankValues = new BlankValues(edition.tables(), reporter);
    strings = new Strings(edition.tables(), reporter);
    levels = new Levels(edition.tables(), reporter);
    sections = new Sections(reporter);
  }

  public Map<String, Object> data() {
    return sections.data();
  }

  @Override
  public void enter(String rule, Token first) {
    enter(rule, first, Token.at(first.start()));
  }

  @Override
  public void enter(String rule, Token first, Token previous) {
    values.enter(roles.get(rule), first);
    forms.enter(rule, previous);
  }

  @Override
  public void exit(String rule, Token first, Token last) {
    Role role = roles.get(rule);
    switch (role) {
      case MARKER -> exitMarker(first, last);
      case HEADER -> exitHeader(first, last);
      case MEMBER -> exitMember(KeyedLiteral.of(first, edition), last);
      case TERMINATOR -> hasTerminator = true;
      case DOCUMENT -> exitDocument(last);
      default -> values.exit(role, first, last);
    }
    forms.exit(rule, first, last);
  }

  @Override
  public void notice(Token hidden) {
    switch (hidden.type()) {
      case SHEBANG -> noticeShebang(hidden);
      case HASH_HEX_VALUE -> blankValues.noticeHashHex(hidden);
      case INVISIBLE_CHARACTERS -> noticeInvisible(hidden);
      case UNCLOSED_COMMENT -> report("unclosed-comment", hidden);
      default -> {}
    }
  }

  private void noticeShebang(Token shebang) {
    if (shebang.start() > 0 && !hasMisplacedShebang) {
      hasMisplacedShebang = true;
      report("misplaced-shebang", shebang);
    }
  }

  private void noticeInvisible(Token characters) {
    String name = Character.getName(characters.text().codePointAt(0));
    reporter.report(Fault.of("invisible-character", characters).with("what", name));
  }

  private void exitMarker(Token marker, Token last) {
    if (hasContent) {
      report("misplaced-marker", marker);
      return;
    }
    if (hasMarker) {
      report("duplicate-marker", marker);
    }
    hasMarker = true;
    // The tokens STRICT and LENIENT have the names of the modes.
    String declared = edition.tables().nameOf(last.type()).toLowerCase(Locale.ROOT);
    if (!last.equals(marker) && !declared.equals(reporter.mode())) {
      reporter.report(
          Fault.of("mode-mismatch", last).with("declared", declared).with("mode", reporter.mode()));
    }
  }

  private void exitHeader(Token markers, Token key) {
    hasContent = true;
    sections.addSection(levels.read(markers), markers, strings.read(key), key);
  }

  private void exitMember(KeyedLiteral first, Token last) {
    hasContent = true;
    if (first.colon() != Token.NONE) {
      report("colon-assignment", first.colon());
    }
    String name = strings.read(first.key());
    Object value = values.take();
    boolean isBlank = value == ValueListener.NONE;
    sections.addMember(name, first.key(), isBlank ? blankValues.valueOf(name, last) : value);
  }

  private void exitDocument(Token last) {
    boolean hasHeader = sections.finish();
    if (!hasContent && !hasTerminator) {
      report("empty-document", Token.at(0));
    }
    if (!hasHeader) {
      reporter.report(Fault.of("top-section-count", Token.at(0)).variant("none"));
    }
    if (!hasTerminator) {
      boolean endsInBreak = last.type() == NEWLINE && last.end() == textEnd;
      report("missing-terminator", Token.at(endsInBreak ? last.start() : textEnd));
    }
  }

  private void report(String name, Token place) {
    reporter.report(Fault.of(name, place));
  }
}

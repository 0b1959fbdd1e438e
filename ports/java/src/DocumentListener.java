package yini;

import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.Token;

/** Turns the lines of a document into data. Values are the business of the base class. */
final class DocumentListener extends ValueListener {
  private final Question question;
  private final BufferedTokenStream tokens;
  private final Sections sections;
  private boolean hasMarker = false;
  private boolean hasContent = false;

  DocumentListener(Question question, BufferedTokenStream tokens, Reporter reporter) {
    super(reporter);
    this.question = question;
    this.tokens = tokens;
    this.sections = new Sections(reporter);
  }

  Map<String, Object> data() {
    return sections.data();
  }

  @Override
  public void exitMarker(YiniParser.MarkerContext marker) {
    if (hasContent) reporter.report("misplaced-marker", marker.start);
    else if (hasMarker) reporter.report("duplicate-marker", marker.start);
    hasMarker = true;
    var otherMode = question.mode.equals("strict") ? marker.LENIENT() : marker.STRICT();
    if (otherMode != null) reporter.report("mode-mismatch", otherMode.getSymbol());
  }

  @Override
  public void exitSectionHeader(YiniParser.SectionHeaderContext header) {
    int level = Headers.levelOf(header.start, reporter);
    Token name = header.name().start;
    sections.addSection(level, header.start, Strings.nameOf(name), name);
    hasContent = true;
  }

  @Override
  public void exitMember(YiniParser.MemberContext member) {
    Object value = member.value() == null ? blankValue(member.stop) : valueOf(member.value());
    sections.addMember(Strings.nameOf(member.start), member.start, value);
    hasContent = true;
  }

  @Override
  public void exitDocument(YiniParser.DocumentContext document) {
    boolean hasTerminator = document.terminator() != null;
    if (!hasContent && !hasTerminator) reporter.report("empty-document", 0);
    if (!sections.hasTopSection()) reporter.report("top-section-count", 0);
    if (!hasTerminator) reporter.report("missing-terminator", endOfLastLine());
  }

  /** 8.2, 7.4 Null, unless the comment after the `=` is a number in its old spelling. */
  private Object blankValue(Token equals) {
    List<Token> hidden = tokens.getHiddenTokensToRight(equals.getTokenIndex());
    Token last = hidden == null ? equals : hidden.get(hidden.size() - 1);
    if (last.getType() != YiniLexer.HASH_HEX_VALUE) {
      reporter.report("missing-value", equals);
      return null;
    }
    reporter.report("hash-hex", last);
    return question.rescuesHashHex ? Numbers.ofHashHex(last, reporter) : null;
  }

  private Token endOfLastLine() {
    int end = tokens.size() - 1;
    boolean endsInLineBreak = end > 0 && tokens.get(end - 1).getType() == YiniLexer.NEWLINE;
    return tokens.get(endsInLineBreak ? end - 1 : end);
  }
}

package yini;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.ParseTreeProperty;

/** Sections 6 to 10. A value is a String, BigInteger, Double, Boolean, List, Map or null. */
abstract class ValueListener extends YiniParserBaseListener {
  protected final Reporter reporter;
  private final ParseTreeProperty<Object> values = new ParseTreeProperty<>();

  ValueListener(Reporter reporter) {
    this.reporter = reporter;
  }

  protected Object valueOf(YiniParser.ValueContext value) {
    return values.get(value.getChild(0));
  }

  @Override
  public void exitPlainScalar(YiniParser.PlainScalarContext scalar) {
    values.put(scalar, scalarOf(scalar.start));
  }

  @Override
  public void exitConcatenation(YiniParser.ConcatenationContext concatenation) {
    values.put(concatenation, join(scalarOf(concatenation.start), concatenation.joinedOperand()));
  }

  @Override
  public void exitInlineList(YiniParser.InlineListContext list) {
    checkCommas(list, "empty-item", "trailing-comma-in-list");
    List<Object> items = new ArrayList<>();
    for (var item : list.item()) items.add(valueOf(item.value()));
    values.put(list, items);
  }

  @Override
  public void exitInlineObject(YiniParser.InlineObjectContext object) {
    checkCommas(object, "empty-member", "trailing-comma-in-object");
    Map<String, Object> members = new LinkedHashMap<>();
    for (var member : object.objectMember()) {
      boolean isOneToken = member.hexMember() != null;
      String name = isOneToken ? nameInHexMember(member.start) : Strings.nameOf(member.start);
      Object value = isOneToken ? valueInHexMember(member) : valueOf(member.value());
      if (members.containsKey(name)) reporter.report("duplicate-member", member.start);
      else members.put(name, value);
    }
    values.put(object, members);
  }

  @Override
  public void exitEqualsInObject(YiniParser.EqualsInObjectContext equals) {
    reporter.report("equals-in-object", equals.start);
  }

  /** The type of the token decides, so a new spelling in the lexer needs no change here. */
  private Object scalarOf(Token token) {
    switch (token.getType()) {
      case YiniLexer.TRUE_WORD:
        return true;
      case YiniLexer.FALSE_WORD:
        return false;
      case YiniLexer.NULL_WORD:
        return null;
      case YiniLexer.NUMBER:
      case YiniLexer.PLUS_NUMBER:
      case YiniLexer.HEX_NUMBER_OR_MEMBER:
        return Numbers.valueOf(token, reporter);
      default:
        return Strings.valueOf(token);
    }
  }

  /** 6.5, 6.6 */
  private Object join(Object first, List<YiniParser.JoinedOperandContext> operands) {
    if (operands.isEmpty()) return first;
    // Only `{ hex:1 + 2 }` gets here without a string: the parser cannot see into that token.
    if (!(first instanceof String)) reporter.report("concatenation-start", operands.get(0).start);
    var joined = new StringBuilder(textOf(first));
    for (var operand : operands) {
      Token literal = operand.PLUS_NUMBER() == null ? operand.stop : tokenWithin(operand.stop, 1);
      Object value = scalarOf(literal);
      if (!(value instanceof String)) reporter.report("non-string-operand", literal);
      joined.append(textOf(value));
    }
    return joined.toString();
  }

  private static String textOf(Object scalar) {
    return scalar instanceof Double ? Doubles.textOf((Double) scalar) : String.valueOf(scalar);
  }

  /** The grammar admits a comma anywhere between the brackets. */
  private void checkCommas(ParserRuleContext collection, String emptyEntry, String trailingComma) {
    Token openComma = null;
    boolean hasEntry = false;
    for (ParseTree child : collection.children) {
      if (child instanceof YiniParser.CommaContext) {
        openComma = ((YiniParser.CommaContext) child).start;
        if (!hasEntry) reporter.report(emptyEntry, openComma);
        hasEntry = false;
      } else if (child instanceof YiniParser.ItemContext
          || child instanceof YiniParser.ObjectMemberContext) {
        openComma = null;
        hasEntry = true;
      }
    }
    if (openComma != null) reporter.report(trailingComma, openComma);
  }

  private static String nameInHexMember(Token token) {
    return token.getText().substring(0, token.getText().indexOf(':'));
  }

  private Object valueInHexMember(YiniParser.ObjectMemberContext member) {
    Token literal = tokenWithin(member.start, nameInHexMember(member.start).length() + 1);
    return join(scalarOf(literal), member.joinedOperand());
  }

  /** Asks the lexer what the rest of a token is, after `hex:` or the operator `+`. */
  private static Token tokenWithin(Token outer, int skipped) {
    var lexer = new YiniLexer(CharStreams.fromString(outer.getText().substring(skipped)));
    Token found = lexer.nextToken();
    var inner = new CommonToken(found.getType(), found.getText());
    inner.setStartIndex(outer.getStartIndex() + skipped);
    return inner;
  }
}

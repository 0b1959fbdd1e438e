package yini.read;

import static yini.generated.YiniLexer.HEX_NUMBER_OR_MEMBER;
import static yini.generated.YiniLexer.NUMBER;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import yini.faults.Fault;
import yini.faults.LimitExceeded;
import yini.faults.Reporter;
import yini.syntax.Edition;
import yini.syntax.Token;

/** 6 to 10 The part of the listener that reads values. */
final class ValueListener {
  private final Edition edition;
  private final Reporter reporter;
  private final Strings strings;
  private final Numbers numbers;
  private final Map<String, Boolean> words;
  private final Deque<OpenCollection> open = new ArrayDeque<>();

  /** The value last finished. The rule around it takes it from here. */
  private Object value;

  /** The concatenation at hand, or null. */
  private StringBuilder joined;

  ValueListener(Edition edition, Reporter reporter) {
    this.edition = edition;
    this.reporter = reporter;
    strings = new Strings(edition.tables(), reporter);
    numbers = new Numbers(edition.tables(), reporter);
    words = edition.tables().meanings().words();
  }

  void enter(String rule, Token first) {
    switch (rule) {
      case "inlineList", "colonList" -> open(OpenCollection.list(reporter), first);
      case "inlineObject" -> open(OpenCollection.object(reporter), first);
      case "joinedOperand" -> startJoining(first);
      default -> {}
    }
  }

  void exit(String rule, Token first, Token last) {
    switch (rule) {
      case "stringLiteral" -> value = strings.read(last);
      case "numberLiteral" -> value = numbers.read(last);
      case "booleanLiteral", "nullLiteral" -> value = words.get(nameOf(last));
      case "hexMember" -> value = valueOfHexMember(last);
      case "joinedOperand" -> join(first, last);
      case "item" -> open.element().addItem(take());
      case "objectMember" -> addMember(first);
      case "equalsInObject" -> reporter.report(Fault.of("equals-in-object", last));
      case "comma" -> open.element().addComma(last);
      case "inlineList", "colonList", "inlineObject" -> value = open.pop().close();
      default -> {}
    }
  }

  /** The finished value. */
  Object take() {
    if (joined != null) {
      value = joined.toString();
      joined = null;
    }
    return value;
  }

  /** The parser recurses, so this limit is also what keeps its stack from overflowing. */
  private void open(OpenCollection collection, Token opener) {
    int limit = edition.tables().limits().depth();
    if (open.size() == limit) {
      throw new LimitExceeded(Fault.of("nesting-depth", opener), limit);
    }
    open.push(collection);
  }

  private void addMember(Token first) {
    Token key = HexMember.isOne(first) ? HexMember.of(first, edition).key() : first;
    open.element().addMember(strings.readName(key), key, take());
  }

  private Object valueOfHexMember(Token token) {
    Token literal = HexMember.of(token, edition).literal();
    if (strings.isQuoted(literal)) {
      return strings.read(literal);
    }
    if (literal.type() == NUMBER || literal.type() == HEX_NUMBER_OR_MEMBER) {
      return numbers.read(literal);
    }
    if (!words.containsKey(nameOf(literal))) {
      reporter.report(Fault.of("invalid-digit", token).variant("hexWord"));
    }
    return words.get(nameOf(literal));
  }

  private void startJoining(Token plus) {
    if (joined != null) {
      return;
    }
    joined = new StringBuilder();
    if (value instanceof String text) {
      joined.append(text);
    } else {
      // Only `{ hex:1 + 2 }` gets here: the parser cannot see into that token.
      reporter.report(Fault.of("concatenation-start", plus));
    }
  }

  private void join(Token plus, Token last) {
    Token operand = last;
    if (last.equals(plus)) {
      // In `"a"+1` the sign of the number is the operator.
      operand = last.sliceFrom(last.text().offsetByCodePoints(0, 1));
      value = numbers.read(operand);
    }
    if (!(value instanceof String)) {
      reporter.report(Fault.of("non-string-operand", operand));
    }
    joined.append(value instanceof Number number ? numbers.joinedText(operand, number) : value);
  }

  private String nameOf(Token token) {
    return edition.tables().nameOf(token.type());
  }
}

package yini.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import yini.faults.Fault;
import yini.faults.LimitExceeded;
import yini.faults.Reporter;
import yini.syntax.Edition;
import yini.syntax.Token;
import yini.tables.Role;

/** 6 to 10 The part of the listener that reads values. */
final class ValueListener {
  static final Object NONE = new Object();

  private final Edition edition;
  private final Reporter reporter;
  private final Strings strings;
  private final Numbers numbers;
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
  }

  void enter(Role role, Token first) {
    switch (role) {
      case MEMBER -> value = NONE;
      case LIST, OBJECT -> open(new OpenCollection(role == Role.LIST, reporter), first);
      case OPERAND -> startJoining(first);
      default -> {}
    }
  }

  void exit(Role role, Token first, Token last) {
    switch (role) {
      case STRING -> value = strings.read(last);
      case NUMBER, WORD -> value = numbers.read(last);
      case KEYED_LITERAL -> value = valueOfKeyed(last);
      case OPERAND -> join(first, last);
      case ITEM -> open.element().addItem(take());
      case FIELD -> addField(KeyedLiteral.of(first, edition).key());
      case SEPARATOR -> open.element().addSeparator(last);
      case LIST, OBJECT -> value = open.pop().close();
      default -> {}
    }
  }

  /** The finished value, or {@link #NONE} if the member at hand has none. */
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

  private void addField(Token key) {
    open.element().addMember(strings.read(key), key, take());
  }

  private Object valueOfKeyed(Token token) {
    Token literal = KeyedLiteral.of(token, edition).literal();
    Predicate<Role> starts = role -> edition.tables().meanings().isStart(role, literal.type());
    if (starts.test(Role.STRING)) {
      return strings.read(literal);
    }
    if (starts.test(Role.NUMBER) || starts.test(Role.WORD)) {
      return numbers.read(literal);
    }
    reporter.report(Fault.of("invalid-digit", token).variant("hexWord"));
    return null;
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
    joined.append(value instanceof String ? value : numbers.joinedText(operand, value));
  }
}

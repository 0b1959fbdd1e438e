package yini.faults;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import yini.syntax.Scanner;
import yini.syntax.Token;
import yini.tables.FirstFault;

/** Finds the tokens around a stall that the rows ask about. They come from the lexer alone. */
final class Anchors {
  private final FirstFault sets;
  private final Scanner scanner;
  private final Deque<Token> openers = new ArrayDeque<>();
  private Token previous = Token.NONE;
  private Token last = Token.NONE;
  private Token closed = Token.NONE;
  private Token comment = Token.NONE;

  private Anchors(FirstFault sets, Scanner scanner) {
    this.sets = sets;
    this.scanner = scanner;
  }

  /** By the names that the rows use. */
  static Map<String, Token> around(Token stalled, FirstFault sets, Scanner scanner) {
    Anchors anchors = new Anchors(sets, scanner);
    anchors.readUpTo(stalled);
    return Map.of(
        "previous", anchors.previous,
        "last", anchors.last,
        "closed", anchors.closed,
        "comment", anchors.comment,
        "opener", Objects.requireNonNullElse(anchors.openers.peek(), Token.NONE),
        "unclosed", anchors.unclosed());
  }

  private void readUpTo(Token stalled) {
    Token token = scanner.tokenAt(0, this::notice);
    while (token.start() < stalled.start()) {
      previous = token;
      if (!sets.fillers().contains(token.type())) {
        last = token;
        comment = Token.NONE;
        closed = sets.isCloser(token.type()) && !openers.isEmpty() ? openers.pop() : Token.NONE;
      }
      if (sets.isOpener(token.type())) {
        openers.push(token);
      }
      token = scanner.tokenAt(token.end(), this::notice);
    }
  }

  private void notice(Token hidden) {
    if (sets.comments().contains(hidden.type())) {
      comment = hidden;
    }
  }

  /** Reads on until the open brackets are closed, and gives the first that lacks its closer. */
  private Token unclosed() {
    Deque<Token> open = new ArrayDeque<>(openers);
    Token before = previous;
    while (!open.isEmpty()) {
      Token innermost = open.peek();
      Token token = scanner.tokenAt(before.end());
      int type = token.type();
      boolean isBarrier = sets.barriers().contains(type) && sets.fillers().contains(before.type());
      if (type == Token.EOF || isBarrier) {
        return innermost;
      }
      if (sets.isOpener(type)) {
        open.push(token);
      } else if (sets.isCloser(type) && !sets.isPair(open.pop().type(), type)) {
        return innermost;
      }
      before = token;
    }
    return Token.NONE;
  }
}

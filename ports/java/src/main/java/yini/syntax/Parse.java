package yini.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;

/**
 * One run of ANTLR's parser, with no tree and no recovery.
 *
 * <p>ANTLR leaves rules before it finds that the next token fits nowhere. A stall must be seen as
 * it was at the last token taken, so the listener hears of a rule only when a token is taken.
 */
public final class Parse {
  private final Parser parser;
  private final RuleListener listener;
  private final List<Runnable> heldBack = new ArrayList<>();

  // The last token taken, and where the parser took it.
  private Token previous = Token.NONE;
  private RuleContext context;
  private int state;

  private Parse(Grammar grammar, String text, RuleListener listener) {
    this.listener = listener;
    Lexer lexer = grammar.lexerOn(CharStreams.fromString(text));
    parser = grammar.parserOn(new UnbufferedTokenStream<>(new VisibleTokens(lexer, listener)));
    parser.setBuildParseTree(false);
    parser.setErrorHandler(new MatchWatcher());
    parser.addParseListener(new RuleWatcher());
    state = parser.getATN().ruleToStartState[parser.getRuleIndex(grammar.startRule)].stateNumber;
  }

  /** Empty if the text is a sentence of the grammar. */
  public static Optional<Stall> run(Grammar grammar, String text, RuleListener listener) {
    Parse parse = new Parse(grammar, text, listener);
    try {
      grammar.runStartRule(parse.parser);
    } catch (ParseCancellationException stalled) {
      return Optional.of(parse.stall());
    }
    parse.release();
    return Optional.empty();
  }

  private void release() {
    heldBack.forEach(Runnable::run);
    heldBack.clear();
  }

  private Stall stall() {
    Set<String> openRules = new HashSet<>();
    for (RuleContext rule = context; rule != null; rule = rule.parent) {
      openRules.add(nameOf(rule));
    }
    ATN atn = parser.getATN();
    int next = atn.states.get(state).transition(0).target.stateNumber;
    Set<Integer> expected =
        atn.getExpectedTokens(next, context).toList().stream()
            .map(type -> type == Parser.EOF ? Token.EOF : type)
            .collect(Collectors.toSet());
    return new Stall(Token.of(parser.getCurrentToken()), openRules, expected);
  }

  private String nameOf(RuleContext rule) {
    return parser.getRuleNames()[rule.getRuleIndex()];
  }

  private final class MatchWatcher extends BailErrorStrategy {
    /** Called just before a token is taken, when the lexer has read no further. */
    @Override
    public void reportMatch(Parser recognizer) {
      context = recognizer.getContext();
      state = recognizer.getState();
      release();
      Token taken = Token.of(recognizer.getCurrentToken());
      if (taken.type() != Token.EOF) {
        previous = taken;
      }
    }

    @Override
    public void reportError(Parser recognizer, RecognitionException error) {
      // The rows word the fault.
    }
  }

  private final class RuleWatcher implements ParseTreeListener {
    @Override
    public void enterEveryRule(ParserRuleContext rule) {
      heldBack.add(() -> listener.enter(nameOf(rule), Token.of(rule.start), previous));
    }

    @Override
    public void exitEveryRule(ParserRuleContext rule) {
      heldBack.add(() -> listener.exit(nameOf(rule), Token.of(rule.start), previous));
    }

    @Override
    public void visitTerminal(TerminalNode node) {}

    @Override
    public void visitErrorNode(ErrorNode node) {}
  }
}

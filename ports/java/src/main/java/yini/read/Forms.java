package yini.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import yini.faults.Fault;
import yini.faults.Reporter;
import yini.syntax.Edition;
import yini.syntax.Scanner;
import yini.syntax.Token;
import yini.tables.RuleMeaning.Report;

/** The forms that are a fault by the word of the tables alone, such as {@code =} in an object. */
final class Forms {
  private final Reporter reporter;
  private final Scanner scanner;
  private final Map<String, List<Report>> byRule = new HashMap<>();
  private final Deque<Token> beforeRules = new ArrayDeque<>();

  Forms(Edition edition, String text, Reporter reporter) {
    this.reporter = reporter;
    for (var rule : edition.tables().meanings().rules().orElseThrow().entrySet()) {
      rule.getValue()
          .reports()
          .map(all -> all.stream().filter(report -> reporter.counts(report.code())).toList())
          .filter(counting -> !counting.isEmpty())
          .ifPresent(counting -> byRule.put(rule.getKey(), counting));
    }
    scanner = byRule.isEmpty() ? null : new Scanner(edition.grammar(), text);
  }

  void enter(String rule, Token previous) {
    if (byRule.containsKey(rule)) {
      beforeRules.push(previous);
    }
  }

  void exit(String rule, Token first, Token last) {
    if (!byRule.containsKey(rule)) {
      return;
    }
    Token previous = beforeRules.pop();
    for (Report report : byRule.get(rule)) {
      if (report.after().map(types -> isAfter(types, previous, first)).orElse(true)
          && report.before().map(types -> types.contains(typeAt(last.end()))).orElse(true)) {
        // A rule that matched nothing lies just after the last token.
        Token place = scanner.slice(Math.min(first.start(), last.end()), last.end());
        reporter.report(Fault.of(report.code(), place).variant(report.variant().orElse("")));
      }
    }
  }

  private boolean isAfter(Set<Integer> types, Token previous, Token first) {
    Token token = previous;
    while (!types.contains(token.type()) && token.end() < first.start()) {
      token = scanner.anyTokenAt(token.end());
    }
    return types.contains(token.type());
  }

  private int typeAt(int offset) {
    return scanner.anyTokenAt(offset).type();
  }
}

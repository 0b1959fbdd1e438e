package yini.faults;

import static java.util.Collections.disjoint;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import yini.syntax.Edition;
import yini.syntax.Scanner;
import yini.syntax.Stall;
import yini.syntax.Token;
import yini.tables.FirstFault.Row;
import yini.tables.FirstFault.Step;

/** Names the mistake behind a stall, by the rows that come from grammar/first-fault.json. */
public final class StallNamer {
  private final Edition edition;
  private final Stall stall;
  private final Scanner scanner;
  private final Map<String, Token> anchors;

  public StallNamer(Edition edition, String text, Stall stall) {
    this.edition = edition;
    this.stall = stall;
    scanner = new Scanner(edition.grammar(), text);
    anchors = Anchors.around(stall.token(), edition.tables().firstFault(), scanner);
  }

  /** The first row that fits decides. The last one fits every stall. */
  public void reportTo(Reporter reporter) {
    for (Row row : edition.tables().firstFault().rows()) {
      Optional<Token> place = holds(row) ? placeOf(row) : Optional.empty();
      if (place.isPresent()) {
        if (row.overrules()) {
          reporter.overrule(anchors.get("last").start());
        }
        Map<String, Object> details = Map.copyOf(row.details().orElse(Map.of()));
        reporter.refuse(new Fault(row.code(), row.variant().orElse(""), place.get(), details));
        return;
      }
    }
    throw new IllegalStateException("No row fits " + stall);
  }

  private boolean holds(Row row) {
    boolean touches = anchors.get("previous").end() == stall.token().start();
    return row.in().map(stall.openRules()::contains).orElse(true)
        && row.expects().map(types -> !disjoint(types, stall.expected())).orElse(true)
        && row.expectsNo().map(types -> disjoint(types, stall.expected())).orElse(true)
        && row.touches().orElse(touches) == touches
        && row.starts().map(words -> words.stream().anyMatch(this::standsAtStall)).orElse(true)
        && row.anchors().entrySet().stream()
            .allMatch(anchor -> anchor.getValue().contains(anchors.get(anchor.getKey()).type()));
  }

  private boolean standsAtStall(String word) {
    int start = stall.token().start();
    int end = start + word.codePointCount(0, word.length());
    return scanner.slice(start, end).text().equalsIgnoreCase(word);
  }

  /** Empty if the text from the stall on is not as the row says. */
  private Optional<Token> placeOf(Row row) {
    Token token = stall.token();
    int start = token.start();
    int end = token.end();
    for (Step step : row.ahead()) {
      if (!step.repeats() && !step.types().contains(token.type())) {
        return Optional.empty();
      }
      start = step.startsPlace() ? token.start() : start;
      boolean takesMore = true;
      while (takesMore && token.type() != Token.EOF && step.types().contains(token.type())) {
        end = step.liesBeyondPlace() ? end : token.end();
        token = scanner.tokenAt(token.end());
        takesMore = step.repeats();
      }
    }
    if (row.part().isPresent()) {
      return faultyPart(row);
    }
    if (row.at().isPresent()) {
      Token anchor = anchors.get(row.at().get());
      start = anchor.start();
      end = row.ahead().stream().anyMatch(Step::repeats) ? end : anchor.end();
    }
    return Optional.of(narrowed(scanner.slice(start, end), row));
  }

  private Optional<Token> faultyPart(Row row) {
    Token string = stall.token();
    int earliest = row.isLastCharacter() ? string.end() - 1 : string.start();
    return StringParts.firstFaulty(string, earliest, edition)
        .filter(part -> row.part().orElseThrow().contains(part.type()));
  }

  /** To the first of the spellings in {@code from}, or to what follows those in {@code after}. */
  private static Token narrowed(Token place, Row row) {
    boolean isFrom = row.from().isPresent();
    Optional<Token> found =
        row.from().or(row::after).orElse(List.of()).stream()
            .flatMap(word -> find(word, place, isFrom).stream())
            .min(Comparator.comparingInt(Token::start));
    if (found.isEmpty() || isFrom) {
      return found.orElse(place);
    }
    return place.sliceFrom(place.text().offsetByCodePoints(0, found.get().end() - place.start()));
  }

  /** The first or the last time that a word stands in a place, in any letter case. */
  private static Optional<Token> find(String word, Token place, boolean first) {
    int length = place.text().length();
    return IntStream.range(0, length)
        .map(count -> first ? count : length - 1 - count)
        .filter(index -> place.text().regionMatches(true, index, word, 0, word.length()))
        .mapToObj(index -> place.slice(index, index + word.length()))
        .findFirst();
  }
}

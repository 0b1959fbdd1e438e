package yini.read;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import yini.faults.Fault;
import yini.syntax.Token;

/** 6.4 The lines of a block string, which lose the indent of the first one that has text. */
final class Block {
  private static final Pattern INNER_LINE =
      Pattern.compile("(?:(?<=\n)|(?<=\r)(?!\n))[^\r\n]*(?=[\r\n])");

  private final Token token;
  private final String spaces;
  private final List<MatchResult> lines;
  private final int margin;

  Block(Token token, String spaces) {
    this.token = token;
    this.spaces = spaces;
    lines = INNER_LINE.matcher(token.text()).results().toList();
    margin =
        lines.stream()
            .filter(line -> !isBlank(line))
            .findFirst()
            .map(this::indentOf)
            .orElse(Integer.MAX_VALUE);
  }

  String text() {
    return lines.stream()
        .map(line -> line.group().substring(Math.min(margin, indentOf(line))))
        .collect(Collectors.joining("\n"));
  }

  /** For the first line that breaks the margin. */
  Optional<Fault> marginFault() {
    boolean isAboveText = true;
    for (MatchResult line : lines) {
      boolean isBlank = isBlank(line);
      isAboveText &= isBlank;
      if (isBlank ? isAboveText && indentOf(line) > margin : indentOf(line) < margin) {
        Fault fault = Fault.of("block-margin", token.slice(line.start(), line.end()));
        return Optional.of(fault.variant(isBlank ? "blank" : "").with("margin", margin));
      }
    }
    return Optional.empty();
  }

  private boolean isBlank(MatchResult line) {
    return indentOf(line) == line.end() - line.start();
  }

  private int indentOf(MatchResult line) {
    int at = line.start();
    while (spaces.indexOf(token.text().charAt(at)) >= 0) {
      at++;
    }
    return at - line.start();
  }
}

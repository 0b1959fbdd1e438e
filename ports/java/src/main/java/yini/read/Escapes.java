package yini.read;

import java.util.Comparator;
import java.util.List;
import yini.tables.Meanings.Escape;
import yini.tables.NumberMeanings;
import yini.tables.NumberMeanings.Base;

/** 6.2.1 Replaces the escapes of a string, all of which the lexer has found sound. */
record Escapes(List<Escape> escapes, NumberMeanings numbers) {
  String replaceIn(String body) {
    // All the escapes of a kind of string start with the same character.
    int lead = escapes.get(0).spelling().codePointAt(0);
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (int at = body.indexOf(lead); at >= 0; at = body.indexOf(lead, done)) {
      text.append(body, done, at);
      Escape escape = longestAt(body, at);
      done = at + escape.spelling().length();
      if (escape.character().isPresent()) {
        text.append(escape.character().get());
      } else {
        done = appendCodePoint(text, escape, body, done);
      }
    }
    return text.append(body, done, body.length()).toString();
  }

  private Escape longestAt(String body, int index) {
    return escapes.stream()
        .filter(escape -> body.startsWith(escape.spelling(), index))
        .filter(escape -> escape.base().isEmpty() || hasDigit(escape, body, index))
        .max(Comparator.comparingInt(escape -> escape.spelling().length()))
        .orElseThrow();
  }

  private boolean hasDigit(Escape escape, String body, int index) {
    int next = index + escape.spelling().length();
    return next < body.length() && baseOf(escape).digit(body.charAt(next)) >= 0;
  }

  /** Returns the index after the digits. */
  private int appendCodePoint(StringBuilder text, Escape escape, String body, int start) {
    Base base = baseOf(escape);
    int end = Math.min(body.length(), start + escape.most().orElseThrow());
    int codePoint = 0;
    int at = start;
    for (; at < end && base.digit(body.charAt(at)) >= 0; at++) {
      codePoint = codePoint * base.base() + base.digit(body.charAt(at));
    }
    text.appendCodePoint(codePoint);
    return at;
  }

  private Base baseOf(Escape escape) {
    return numbers.baseOf(escape.base().orElseThrow());
  }
}

package yini.syntax;

import java.util.Set;

/**
 * The parser has met a token that cannot follow what it has taken.
 *
 * @param openRules the rules in which the last token taken lies
 * @param expected the types that could have followed that token
 */
public record Stall(Token token, Set<String> openRules, Set<Integer> expected) {}

package yini;

import java.util.List;
import java.util.Map;

/**
 * What a valid text holds.
 *
 * @param data maps in the order of the text, with Map, List, String, Long, BigInteger, Double,
 *     Boolean and null as values
 * @param warnings the faults that did not stop the reading, in the order of the text
 */
public record Document(Map<String, Object> data, List<Diagnostic> warnings) {}

package yini;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** 4.1, 5.3, 12, 13 The tree of sections, and the rules about names and levels in it. */
final class Sections {
  private static final class Section {
    final Map<String, Object> entries = new LinkedHashMap<>();
    final Set<String> subsectionNames = new HashSet<>();
  }

  private final Reporter reporter;
  private final Section root = new Section();
  /** The open sections, innermost first. The root is the last, at level 0. */
  private final Deque<Section> open = new ArrayDeque<>();

  Sections(Reporter reporter) {
    this.reporter = reporter;
    open.push(root);
  }

  Map<String, Object> data() {
    return root.entries;
  }

  boolean hasTopSection() {
    return !root.subsectionNames.isEmpty();
  }

  void addMember(String name, Token place, Object value) {
    Section section = open.peek();
    if (section == root) reporter.report("orphan-member", place);
    if (section.entries.containsKey(name)) reporter.report("duplicate-key", place);
    else section.entries.put(name, value);
  }

  /** A section whose name is taken is still read for its faults, but hangs nowhere in the data. */
  void addSection(int level, Token markers, String name, Token place) {
    if (level > open.size()) reporter.report("level-skipped", markers);
    while (open.size() > level) open.pop();
    Section parent = open.peek();
    var section = new Section();
    open.push(section);

    if (parent.subsectionNames.contains(name)) {
      reporter.report("duplicate-section", place);
    } else if (parent.entries.containsKey(name)) {
      reporter.report("name-collision", place);
    } else {
      if (parent == root && hasTopSection()) reporter.report("top-section-count", place);
      parent.subsectionNames.add(name);
      parent.entries.put(name, section.entries);
    }
  }
}

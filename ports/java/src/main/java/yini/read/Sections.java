package yini.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import yini.faults.Fault;
import yini.faults.Reporter;
import yini.syntax.Token;

/** 4.1, 5.3, 12, 13 The tree of sections, and the rules about names and levels in it. */
final class Sections {
  private final Reporter reporter;
  private final Section root = new Section("", Token.NONE, true);
  private final Deque<Section> open = new ArrayDeque<>(List.of(root));

  /** One that is not kept is still read for its faults. */
  private record Section(
      String name,
      Token key,
      boolean isKept,
      Map<String, Object> entries,
      Set<String> subsections) {
    Section(String name, Token key, boolean isKept) {
      this(name, key, isKept, new LinkedHashMap<>(), new HashSet<>());
    }
  }

  Sections(Reporter reporter) {
    this.reporter = reporter;
  }

  Map<String, Object> data() {
    return root.entries;
  }

  void addMember(String name, Token key, Object value) {
    Section section = open.element();
    if (section == root) {
      reporter.report(Fault.of("orphan-member", key).with("name", name));
    }
    if (section.entries.containsKey(name)) {
      Fault fault = Fault.of("duplicate-key", key).with("name", name).with("section", section.name);
      reporter.report(section == root ? fault.variant("root") : fault);
    } else {
      section.entries.put(name, value);
    }
  }

  void addSection(int level, Token markers, String name, Token key) {
    checkLevel(level, markers);
    closeFrom(level);
    Section parent = open.element();
    boolean isFree = !parent.entries.containsKey(name);
    Section section = new Section(name, key, isFree && parent.isKept);
    open.push(section);
    if (!isFree) {
      String code = parent.subsections.contains(name) ? "duplicate-section" : "name-collision";
      reporter.report(Fault.of(code, key).with("name", name));
      return;
    }
    if (parent == root && !root.subsections.isEmpty()) {
      reporter.report(Fault.of("top-section-count", key).with("name", name));
    }
    parent.entries.put(name, section.entries);
    parent.subsections.add(name);
  }

  /** Closes them all, and says whether there was one. */
  boolean finish() {
    boolean hasHeader = open.element() != root;
    closeFrom(1);
    return hasHeader;
  }

  private void checkLevel(int level, Token markers) {
    int previous = open.size() - 1;
    if (level > previous + 1) {
      reporter.report(
          Fault.of("level-skipped", markers)
              .variant(previous == 0 ? "first" : "")
              .with("level", level)
              .with("previous", previous)
              .with("deepest", previous + 1));
    }
  }

  private void closeFrom(int level) {
    while (open.size() > level) {
      Section section = open.pop();
      if (section.isKept && section.entries.isEmpty()) {
        reporter.report(Fault.of("empty-section", section.key).with("name", section.name));
      }
    }
  }
}

package yini.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import yini.faults.Fault;
import yini.faults.Reporter;
import yini.syntax.Token;

/** 9, 10 A list or an object that is being filled. It judges each separator by what precedes it. */
final class OpenCollection {
  private final boolean isList;
  private final Reporter reporter;
  private final List<Object> items = new ArrayList<>();
  private final Map<String, Object> members = new LinkedHashMap<>();
  private boolean awaitsEntry = true;
  private Token trailingSeparator;

  OpenCollection(boolean isList, Reporter reporter) {
    this.isList = isList;
    this.reporter = reporter;
  }

  void addItem(Object value) {
    awaitsEntry = false;
    items.add(value);
  }

  void addMember(String name, Token key, Object value) {
    awaitsEntry = false;
    if (members.containsKey(name)) {
      reporter.report(Fault.of("duplicate-member", key).with("name", name));
    } else {
      members.put(name, value);
    }
  }

  void addSeparator(Token separator) {
    if (awaitsEntry) {
      reporter.report(Fault.of(isList ? "empty-item" : "empty-member", separator));
    }
    trailingSeparator = awaitsEntry ? null : separator;
    awaitsEntry = true;
  }

  Object close() {
    if (awaitsEntry && trailingSeparator != null) {
      String name = isList ? "trailing-comma-in-list" : "trailing-comma-in-object";
      reporter.report(Fault.of(name, trailingSeparator));
    }
    return isList ? items : members;
  }
}

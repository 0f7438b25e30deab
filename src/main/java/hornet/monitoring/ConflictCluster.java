package hornet.monitoring;

import hornet.base.Multiset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A choice: transitions that compete for marks, directly or through each other.
 *
 * @param options the transitions, grouped by equal presets; those of a group are always enabled
 *     together, so their rates share out the group's firings whatever else is enabled
 */
record ConflictCluster(List<List<Integer>> options) {
  static List<ConflictCluster> allOf(WorkflowNet workflow) {
    Map<Multiset<String>, List<Integer>> byPreset = new LinkedHashMap<>();
    for (int t = 0; t < workflow.transitionCount(); t++) {
      byPreset.computeIfAbsent(workflow.transition(t).pre(), key -> new ArrayList<>()).add(t);
    }
    List<ConflictCluster> clusters = new ArrayList<>();
    List<Multiset<String>> left = new ArrayList<>(byPreset.keySet());
    while (!left.isEmpty()) {
      List<Multiset<String>> joined = new ArrayList<>(List.of(left.remove(0)));
      for (int i = 0; i < joined.size(); i++) {
        List<String> places = joined.get(i).support();
        left.stream()
            .filter(pre -> !Collections.disjoint(places, pre.support()))
            .forEach(joined::add);
        left.removeAll(joined);
      }
      clusters.add(new ConflictCluster(joined.stream().map(byPreset::get).toList()));
    }
    return clusters;
  }

  /** Whether the same transitions compete whenever one of them is enabled. */
  boolean isFree() {
    return options.size() == 1;
  }

  List<Integer> transitions() {
    return options.stream().flatMap(List::stream).toList();
  }

  /** The options that are enabled. */
  BitSet situation(WorkflowNet workflow, WorkflowMarking marking) {
    BitSet enabled = new BitSet();
    for (int option = 0; option < options.size(); option++) {
      enabled.set(option, workflow.enables(marking, options.get(option).get(0)));
    }
    return enabled;
  }
}

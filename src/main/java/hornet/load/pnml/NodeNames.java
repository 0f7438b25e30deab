package hornet.load.pnml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The names of all places, or of all transitions. A node goes by its label where that is
 * unambiguous: no other node has it as its label or goes by it as its id. Else it goes by its id.
 */
final class NodeNames {
  private final IdentityHashMap<PnmlDocument.Item, String> names = new IdentityHashMap<>();

  NodeNames(List<? extends PnmlDocument.Item> nodes) {
    Map<String, Integer> uses = new HashMap<>();
    nodes.forEach(node -> uses.merge(node.label(), 1, Integer::sum));
    Map<String, PnmlDocument.Item> byLabel = new HashMap<>();
    Deque<PnmlDocument.Item> byId = new ArrayDeque<>();
    for (PnmlDocument.Item node : nodes) {
      if (!node.label().isEmpty() && uses.getOrDefault(node.label(), 0) == 1) {
        byLabel.put(node.label(), node);
      } else {
        byId.add(node);
      }
    }
    while (!byId.isEmpty()) {
      PnmlDocument.Item node = byId.remove();
      names.put(node, node.id());
      PnmlDocument.Item displaced = byLabel.remove(node.id());
      if (displaced != null) {
        byId.add(displaced);
      }
    }
    byLabel.forEach((label, node) -> names.put(node, label));
  }

  String of(PnmlDocument.Item node) {
    return Objects.requireNonNull(names.get(node));
  }
}

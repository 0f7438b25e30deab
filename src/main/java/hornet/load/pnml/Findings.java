package hornet.load.pnml;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Position;
import hornet.load.io.Located;
import hornet.load.io.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.w3c.dom.Element;

/** Collects what a file has that a net here has not. Each kind of loss is told once. */
final class Findings {
  private static final int MOST_ERRORS = 10;

  private record Loss(Position first, List<String> nodes) {}

  private final List<Diagnostic> errors = new ArrayList<>();
  private final Map<String, Loss> losses = new LinkedHashMap<>();

  void error(Located where, String message) {
    if (errors.size() < MOST_ERRORS) {
      errors.add(Diagnostic.error(where.position(), message));
    }
  }

  /** For what changes which firings are possible. */
  void refuse(Located where, String finding, String feature) {
    error(where, finding + "; " + feature + " have no counterpart in an eHornet");
  }

  /** For what changes only how likely or how fast a firing is. */
  void warn(Pnml.Item node, String message) {
    losses
        .computeIfAbsent(message, key -> new Loss(node.position(), new ArrayList<>()))
        .nodes()
        .add(node instanceof Pnml.Arc arc ? describe(arc) : quote(node));
  }

  void timingDropped(Pnml.Item node) {
    warn(node, "timing is dropped and only weights are kept, as rates");
  }

  void priorityDropped(Pnml.Item node) {
    warn(node, "priorities are dropped and only weights are kept, so more firings may be possible");
  }

  void unknown(Pnml.Item node, Element element) {
    warn(node, "the element <" + element.getLocalName() + "> is not known and is ignored");
  }

  static String quote(Pnml.Item node) {
    return Words.quote(node.label().isEmpty() ? node.id() : node.label());
  }

  static String describe(Pnml.Arc arc) {
    return "the arc from " + Words.quote(arc.source) + " to " + Words.quote(arc.target);
  }

  /** Throws the errors, if there are any. */
  void check() {
    if (!errors.isEmpty()) {
      throw new BadInputException(errors);
    }
  }

  void tell(Consumer<Diagnostic> warnings) {
    losses.forEach(
        (message, loss) -> {
          String nodes = Words.some(loss.nodes());
          warnings.accept(Diagnostic.warning(loss.first(), message + " (" + nodes + ")"));
        });
  }
}

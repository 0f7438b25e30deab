package hornet.load.pnml;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.SourcePosition;
import hornet.load.io.LocatedElement;
import hornet.load.io.QuotedExcerpts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.w3c.dom.Element;

/** Collects what a file has that a net here has not. Each kind of loss is told once. */
final class ImportWarnings {
  private static final int MOST_ERRORS = 10;

  private record Loss(SourcePosition first, List<String> nodes) {}

  private final List<Diagnostic> errors = new ArrayList<>();
  private final Map<String, Loss> losses = new LinkedHashMap<>();

  void error(LocatedElement where, String message) {
    if (errors.size() < MOST_ERRORS) {
      errors.add(Diagnostic.error(where.position(), message));
    }
  }

  /** For what changes which firings are possible. */
  void refuse(LocatedElement where, String finding, String feature) {
    error(where, finding + "; " + feature + " have no counterpart in an eHornet");
  }

  /** For what changes only how likely or how fast a firing is. */
  void warn(PnmlDocument.Item node, String message) {
    losses
        .computeIfAbsent(message, key -> new Loss(node.position(), new ArrayList<>()))
        .nodes()
        .add(node instanceof PnmlDocument.Arc arc ? describe(arc) : quote(node));
  }

  void timingDropped(PnmlDocument.Item node) {
    warn(node, "timing is dropped and only weights are kept, as rates");
  }

  void priorityDropped(PnmlDocument.Item node) {
    warn(node, "priorities are dropped and only weights are kept, so more firings may be possible");
  }

  void unknown(PnmlDocument.Item node, Element element) {
    warn(node, "the element <" + element.getLocalName() + "> is not known and is ignored");
  }

  static String quote(PnmlDocument.Item node) {
    return QuotedExcerpts.quote(node.label().isEmpty() ? node.id() : node.label());
  }

  static String describe(PnmlDocument.Arc arc) {
    return "the arc from "
        + QuotedExcerpts.quote(arc.source)
        + " to "
        + QuotedExcerpts.quote(arc.target);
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
          String nodes = QuotedExcerpts.some(loss.nodes());
          warnings.accept(Diagnostic.warning(loss.first(), message + " (" + nodes + ")"));
        });
  }
}

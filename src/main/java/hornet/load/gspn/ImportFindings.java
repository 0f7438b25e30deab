package hornet.load.gspn;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.SourcePosition;
import hornet.load.io.LocatedElement;
import hornet.load.io.QuotedExcerpts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Collects what a file has that a net here has not. Each kind of loss is told once, with the nodes
 * that it concerns, which their {@code toString} names.
 */
public final class ImportFindings {
  private static final int MOST_ERRORS = 10;

  private record Loss(SourcePosition first, Set<String> nodes) {}

  private final List<Diagnostic> errors = new ArrayList<>();
  private final Map<String, Loss> losses = new LinkedHashMap<>();

  public void error(LocatedElement where, String message) {
    if (errors.size() < MOST_ERRORS) {
      errors.add(Diagnostic.error(where.position(), message));
    }
  }

  /** For what changes which firings are possible. */
  public void refuse(LocatedElement where, String finding, String feature) {
    error(where, finding + "; " + feature + " have no counterpart in an eHornet");
  }

  /** For what changes only how likely or how fast a firing is. */
  public void warn(LocatedElement node, String message) {
    losses
        .computeIfAbsent(message, key -> new Loss(node.position(), new LinkedHashSet<>()))
        .nodes()
        .add(node.toString());
  }

  /** Throws the errors, if there are any. */
  public void check() {
    if (!errors.isEmpty()) {
      throw new BadInputException(errors);
    }
  }

  /** Throws the errors, or else tells the losses. */
  public void tell(Consumer<Diagnostic> warnings) {
    check();
    losses.forEach(
        (message, loss) -> {
          String nodes = QuotedExcerpts.some(List.copyOf(loss.nodes()));
          warnings.accept(Diagnostic.warning(loss.first(), message + " (" + nodes + ")"));
        });
  }
}

package hornet.api;

import hornet.base.Diagnostic;
import hornet.task.TaskListener;
import java.util.function.Consumer;

/** Passes warnings on as text, and leaves mere notes out. */
final class Warnings {
  private Warnings() {}

  static TaskListener to(Consumer<String> listener) {
    return diagnostic -> {
      if (diagnostic.severity() != Diagnostic.Severity.NOTE) {
        listener.accept(diagnostic.text(MethodNames.INSTANCE));
      }
    };
  }
}

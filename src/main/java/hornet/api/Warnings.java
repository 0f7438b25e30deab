package hornet.api;

import hornet.base.Diagnostic;
import java.util.function.Consumer;

/** Passes warnings on as text, and leaves mere notes out. */
final class Warnings {
  private Warnings() {}

  static Consumer<Diagnostic> to(Consumer<String> listener) {
    return diagnostic -> {
      if (diagnostic.severity() != Diagnostic.Severity.NOTE) {
        listener.accept(diagnostic.text(MethodNames.INSTANCE));
      }
    };
  }
}

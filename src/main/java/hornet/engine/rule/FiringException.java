package hornet.engine.rule;

import hornet.base.Diagnostic;
import hornet.base.Multiset;
import hornet.engine.Event;
import hornet.model.Binding;
import hornet.model.SystemTransition;
import hornet.model.UndefinedException;
import java.util.function.Supplier;

/** An error that shows only while firing. Whoever knows the path to the state adds it. */
public final class FiringException extends RuntimeException {
  private final transient Diagnostic diagnostic;
  private final transient Event event;

  /** The event is known only as far as it had been worked out. */
  public FiringException(Diagnostic diagnostic, Event event) {
    super(diagnostic.message());
    this.diagnostic = diagnostic;
    this.event = event;
  }

  /** Evaluates something for an event. */
  public static <T> T guard(Event event, Supplier<T> evaluation) {
    try {
      return evaluation.get();
    } catch (UndefinedException e) {
      throw new FiringException(e.diagnostic(), event);
    }
  }

  static <T> T guard(SystemTransition transition, Binding binding, Supplier<T> evaluation) {
    return guard(new Event.OfSystem(transition, binding, Multiset.<Event.Move>empty()), evaluation);
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }

  public Event event() {
    return event;
  }
}

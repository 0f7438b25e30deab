package hornet.engine.rule;

import hornet.base.Diagnostic;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.engine.Event;
import hornet.model.Model;
import hornet.model.UndefinedException;
import java.util.List;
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

  /** The error for an event that has a negative factor, and is otherwise enabled. */
  public static FiringException negativeRate(Model model, Event event, Rational systemRate) {
    List<Event.Move> moves = event.moves().support();
    Rational least =
        moves.stream().map(move -> move.transition().rate()).reduce(systemRate, Rational::min);

    String message = "an enabled event has the negative rate " + least.toReadableString();
    return new FiringException(Diagnostic.error(positionOf(model, event), message), event);
  }

  /** Where the event's transition is written. */
  public static SourcePosition positionOf(Model model, Event event) {
    return event instanceof Event.OfObject object
        ? model.positionOf(object.slot().net().kind(), object.transition().name())
        : ((Event.OfSystem) event).transition().position();
  }

  /** Evaluates something for an event. */
  public static <T> T guard(Event event, Supplier<T> evaluation) {
    try {
      return evaluation.get();
    } catch (UndefinedException e) {
      throw new FiringException(e.diagnostic(), event);
    }
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }

  public Event event() {
    return event;
  }
}

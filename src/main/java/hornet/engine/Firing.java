package hornet.engine;

import hornet.base.Rational;
import hornet.model.State;

/** One way in which an event leads out of a state, with its share of the event's rate. */
public record Firing(Event event, Rational rate, State successor) {}

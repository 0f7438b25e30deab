package hornet.engine.fast;

/** Stops a {@link BreadthFirstSearch} at its limit, which then explains what grew. */
final class TooManyStates extends RuntimeException {}

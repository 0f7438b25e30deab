package hornet.engine.fast.search;

/** Stops a {@link BreadthFirstSearch} at its limit, which then explains what grew. */
final class TooManyStates extends RuntimeException {}

package hornet.engine.fast;

/** Stops a {@link Search} at its limit, which then explains what grew. */
final class TooManyStates extends RuntimeException {}

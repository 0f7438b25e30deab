package hornet.engine.fast.firing;

/** The value of an event's {@code out} arcs, and where the marks of its pool may go among them. */
public final class ProducedTokens {
  public final ArcAddend[] outputs;
  public final MarkDestinations destinations;

  ProducedTokens(ArcAddend[] outputs, MarkDestinations destinations) {
    this.outputs = outputs;
    this.destinations = destinations;
  }

  /** The marks of an output that no other can take. Nobody may write to them. */
  int[] uncontested(int output, int[] pool) {
    int[] own = outputs[output].marks;
    return own != null ? own : destinations.uncontested(output, pool);
  }
}

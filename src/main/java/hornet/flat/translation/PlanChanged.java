package hornet.flat.translation;

/**
 * Says that flattening must start again, since something that was to be a variable or to keep its
 * name has turned out to decide the net's shape. Whoever throws it has noted that, so it ends.
 */
public final class PlanChanged extends RuntimeException {
  public PlanChanged() {
    super(null, null, false, false);
  }
}

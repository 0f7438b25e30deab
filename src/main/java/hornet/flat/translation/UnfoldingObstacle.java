package hornet.flat.translation;

/** Why a model cannot be flattened by its structure alone. Its reachable states may still do. */
public final class UnfoldingObstacle extends RuntimeException {
  private final String reason;

  /** The reason is a clause, such as "no invariant limits the tokens on p". */
  public UnfoldingObstacle(String reason) {
    super(reason);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}

package hornet.flat;

/** Why a model cannot be flattened by its structure alone. Its reachable states may still do. */
final class UnfoldingObstacle extends RuntimeException {
  private final String reason;

  /** The reason is a clause, such as "no invariant limits the tokens on p". */
  UnfoldingObstacle(String reason) {
    super(reason);
    this.reason = reason;
  }

  String reason() {
    return reason;
  }
}

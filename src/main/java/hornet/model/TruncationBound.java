package hornet.model;

import hornet.base.SourcePosition;
import java.util.List;

/**
 * Where analysis stops: a firing whose successor breaks a bound leads to {@link State#TRUNCATED}.
 */
public sealed interface TruncationBound {
  List<SystemPlace> places();

  SourcePosition position();

  /** Its condition or limit. */
  default Expr term() {
    return this instanceof OnEach each ? each.condition() : ((OnCount) this).limit();
  }

  /** {@code bound x in P: condition}, on each net-token. The condition reads no state. */
  record OnEach(
      Expr.Variable token, List<SystemPlace> places, Expr condition, SourcePosition position)
      implements TruncationBound {
    public OnEach {
      places = List.copyOf(places);
    }
  }

  /** {@code bound count(P) <= limit}, on the tokens of all the places together. */
  record OnCount(List<SystemPlace> places, Expr limit, SourcePosition position)
      implements TruncationBound {
    public OnCount {
      places = List.copyOf(places);
    }
  }
}

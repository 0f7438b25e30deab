package hornet.model;

import hornet.base.SourcePosition;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A named term, perhaps with parameters. Definitions have no cycles, and each is equal only to
 * itself. A parameter written {@code x: Kind} is a net-token if the body reads its marks, and
 * otherwise a net.
 */
public final class Definition {
  /** The keyword that declared it. */
  public enum Role {
    CONST,
    DEF,
    NET,
    LABEL
  }

  private final Role role;
  private final String name;
  private final String declaredName;
  private final List<Expr.Variable> parameters;
  private final Expr body;
  private final SourcePosition position;
  private final boolean readsState;
  private final Set<Operator> operators = EnumSet.noneOf(Operator.class);

  public Definition(
      Role role, String name, List<Expr.Variable> parameters, Expr body, SourcePosition position) {
    this(role, name, name, parameters, body, position);
  }

  /**
   * One of the definitions into which a declaration is unrolled if some parameters are indices or
   * ends of ranges. It is only called with those values for them that its name shows.
   */
  public Definition(
      Role role,
      String name,
      String declaredName,
      List<Expr.Variable> parameters,
      Expr body,
      SourcePosition position) {
    this.role = role;
    this.name = name;
    this.declaredName = declaredName;
    this.parameters = List.copyOf(parameters);
    this.body = body;
    this.position = position;
    this.readsState = body.readsState();
    for (Expr term : body.subterms().toList()) {
      if (term instanceof Expr.Apply apply) {
        operators.add(apply.operator());
      } else if (term instanceof Expr.Call call) {
        operators.addAll(call.definition().operators);
      }
    }
  }

  public Role role() {
    return role;
  }

  public String name() {
    return name;
  }

  /** The name that a call is written with: {@code working} for {@code working[2]}. */
  public String declaredName() {
    return declaredName;
  }

  public List<Expr.Variable> parameters() {
    return parameters;
  }

  public Expr body() {
    return body;
  }

  public SourcePosition position() {
    return position;
  }

  /** Whether it has one value, wherever it is used. */
  public boolean isClosed() {
    return parameters.isEmpty() && !readsState;
  }

  boolean readsState() {
    return readsState;
  }

  boolean uses(Operator operator) {
    return operators.contains(operator);
  }

  @Override
  public String toString() {
    return name;
  }
}

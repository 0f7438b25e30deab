package hornet.symmetry.structure;

import hornet.base.Rational;
import hornet.model.Kind;
import hornet.model.Net;
import hornet.model.Operator;
import hornet.model.RateSharing;
import hornet.model.SystemPlace;
import hornet.model.Value;
import hornet.symmetry.structure.NormalTerm.Part;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where one net-token's marks go when a transition takes it, and what a renaming of them must
 * respect to be an automorphism of the nets that they come to lie in.
 */
final class MarkFlow {
  /** The places of the tokens that get the marks. */
  final Set<SystemPlace> targets = new LinkedHashSet<>();

  /** Nets, other than the token's own, in which the marks come to lie or to fire. */
  final Set<NormalTerm> nets = new LinkedHashSet<>();

  /** The transitions and channels that operators single out in the token's net. */
  final Set<ObjectName> edited = new HashSet<>();

  /** The operators that are applied to its net. */
  final Set<Operator> operators = EnumSet.noneOf(Operator.class);

  /** The markings whose places are renamed with the token's. */
  final Set<NormalTerm> markings = new HashSet<>();

  /** The channels on which tokens of one net share the rate of an event. */
  final Set<ObjectName> raced = new HashSet<>();

  private final NormalTerm ownNet;
  private boolean isFollowed = true;

  private MarkFlow(NormalTerm ownNet) {
    this.ownNet = ownNet;
  }

  /** Of a taken token. Empty if its marks may meet another's, or go where they are not followed. */
  static Optional<MarkFlow> ofTaken(NormalTerm transition, NormalTerm token, TermTable terms) {
    MarkFlow flow = new MarkFlow(terms.of(Operator.NET_OF, token));
    List<NormalTerm> arcs = transition.all(Construct.OUT).toList();
    arcs.forEach(arc -> arc.all(3).forEach(marking -> flow.consider(arc, marking, token)));
    arcs.stream().filter(arc -> arc.all(3).anyMatch(flow.markings::contains)).forEach(flow::follow);
    return flow.ifFollowed();
  }

  /** Of a token that an {@code in} arc picks. Empty unless it is alone in its kind's pool. */
  static Optional<MarkFlow> ofPooled(NormalTerm transition, NormalTerm picked) {
    Kind kind = picked.place().kind();
    MarkFlow flow = new MarkFlow(picked.operand(2));
    flow.isFollowed =
        picked.operand(1).is(Value.of(Rational.ONE))
            && transition.all(Construct.IN).filter(a -> a.place().kind().equals(kind)).count() == 1;
    transition
        .all(Construct.OUT)
        .filter(arc -> arc.place().kind().equals(kind) && arc.all(3).findAny().isEmpty())
        .forEach(flow::follow);
    for (NormalTerm sync : transition.all(Construct.POOL_SYNC).toList()) {
      if (sync.operand(2).head instanceof ObjectName channel && channel.kind().equals(kind)) {
        flow.enter(sync.operand(0));
        if (((NormalTerm.Firing) transition.head).sharing() == RateSharing.PER_EVENT) {
          flow.raced.add(channel);
        }
      }
    }
    return flow.ifFollowed();
  }

  /** Whether the token's net is joined to another, or to transitions that an operator makes. */
  boolean isComposed() {
    return Stream.of(
            Operator.PARALLEL, Operator.SEQUENCE, Operator.XOR, Operator.LOOP, Operator.UNION)
        .anyMatch(operators::contains);
  }

  private Optional<MarkFlow> ifFollowed() {
    return isFollowed ? Optional.of(this) : Optional.empty();
  }

  /**
   * A marking that holds the token's marks is renamed with them. One that is only worked out from
   * them may be renamed or not; it is if it could be a copy, with several counts of its marks.
   */
  private void consider(NormalTerm arc, NormalTerm marking, NormalTerm token) {
    List<NormalTerm> addends = marking.all(Construct.MEMBER).toList();
    List<NormalTerm> tokens =
        addends.stream()
            .map(addend -> addend.operand(0))
            .filter(marks -> !(marks.head instanceof ObjectName))
            .toList();
    long counts = addends.stream().filter(addend -> addend.subterms().contains(token)).count();
    if (tokens.contains(token) || (tokens.isEmpty() && counts > 1 && isPlain(arc.operand(2)))) {
      isFollowed &= tokens.size() <= 1;
      markings.add(marking);
    }
  }

  private boolean isPlain(NormalTerm net) {
    MarkFlow trial = new MarkFlow(ownNet);
    trial.enter(net);
    return trial.isFollowed && !trial.isComposed();
  }

  private void follow(NormalTerm arc) {
    targets.add(arc.place());
    enter(arc.operand(2));
  }

  private void enter(NormalTerm net) {
    if (net.equals(ownNet)) {
      return;
    }
    if (net.head instanceof Net || net.is(Construct.DRAWING)) {
      nets.add(net);
    } else if (net.is(Operator.IF)) {
      enter(net.operand(1));
      enter(net.operand(2));
    } else if (net.head instanceof Operator operator
        && operator != Operator.NET_OF
        && operator != Operator.PREFIX) {
      operators.add(operator);
      enterOperands(net, operator);
    } else {
      isFollowed = false;
    }
  }

  private void enterOperands(NormalTerm net, Operator operator) {
    int copies = 0;
    for (Part part : net.partList().toList()) {
      if (part.term().head instanceof ObjectName name) {
        edited.add(name);
      } else if (part.role().equals(Construct.MEMBER)
          || (part.role() instanceof Integer position
              && operator.operands().get(position) == Operator.Sort.NET)) {
        copies += part.term().subterms().contains(ownNet) ? 1 : 0;
        enter(part.term());
      }
    }
    isFollowed &= copies <= 1;
  }
}

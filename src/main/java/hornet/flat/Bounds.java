package hornet.flat;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.model.Binding;
import hornet.model.Bound;
import hornet.model.Evaluator;
import hornet.model.Model;
import hornet.model.NetToken;
import hornet.model.Slot;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.projection.Projection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A model's bounds, as conditions on what a firing makes. A bound without a value counts as broken,
 * which is right where the engine has found no error: it stops at the first bound that is broken.
 */
final class Bounds {
  /** The places hold at most so many tokens together. */
  record Limit(List<SystemPlace> places, Rational most) {
    long among(Multiset<SystemPlace> tokens) {
      return tokens.filter(places::contains).size();
    }
  }

  private final List<Limit> limits = new ArrayList<>();
  private final List<Bound.OnEach> onEach = new ArrayList<>();
  private final Translation translation;

  Bounds(Model model, Ranges ranges) {
    translation = new Translation(ranges);
    for (Bound bound : model.bounds()) {
      if (bound instanceof Bound.OnCount count) {
        Rational most = new Evaluator().number(count.limit(), Binding.EMPTY).floor();
        limits.add(new Limit(count.places(), most));
      } else {
        onEach.add((Bound.OnEach) bound);
      }
    }
  }

  /** Whether a bound may have lacked a value for one of the net-tokens so far. */
  boolean areDoubtful() {
    return translation.isDoubtful();
  }

  List<Limit> limits() {
    return limits;
  }

  boolean areKeptBy(NetToken token) {
    return kept(token.place(), new Meaning.Known(token), Multiset.<FlatPlace>empty())
        .equals(Condition.TRUE);
  }

  /** Where, among the markings that have the marks it takes, a solo net-token keeps the bounds. */
  Condition areKeptBy(Meaning.Token token, Multiset<FlatPlace> taken) {
    return kept(token.slot().place(), token, taken);
  }

  private Condition kept(SystemPlace place, Meaning token, Multiset<FlatPlace> taken) {
    Condition kept = Condition.TRUE;
    for (Bound.OnEach bound : onEach) {
      if (bound.places().contains(place) && !kept.equals(Condition.FALSE)) {
        Scope scope =
            Scope.EMPTY
                .with(bound.token(), token)
                .given(Conditions.all(Conditions.covers(taken), kept));
        kept = Conditions.all(kept, translation.translate(bound.condition(), scope).asCondition());
      }
    }
    return kept;
  }

  /** Whether these net-tokens keep the bounds on counts, if there are no others. */
  boolean haveRoomFor(Multiset<Slot> slots) {
    return limits.stream()
        .allMatch(
            limit -> Rational.of(limit.among(slots.map(Slot::place))).compareTo(limit.most) <= 0);
  }

  /** Where a firing of the transition keeps the bounds on counts. */
  Condition haveRoomFor(SystemTransition transition, Collection<FlatPlace> places) {
    List<Condition> parts = new ArrayList<>();
    for (Limit limit : limits) {
      long growth =
          limit.among(Projection.tokens(transition.outputs()))
              - limit.among(Projection.tokens(transition.inputs()));
      if (growth > 0) {
        Term after = Terms.sum(Terms.tokens(FlatPlace.on(limit.places, places)), Terms.of(growth));
        parts.add(Conditions.compare(after, Condition.Relation.AT_MOST, Terms.of(limit.most)));
      }
    }
    return Conditions.all(parts);
  }
}

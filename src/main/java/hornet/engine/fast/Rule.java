package hornet.engine.fast;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.Event;
import hornet.engine.rule.FiringException;
import hornet.engine.rule.Mark;
import hornet.engine.rule.Observer;
import hornet.model.Binder;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.SystemTransition.Arc;
import hornet.model.SystemTransition.Sync;
import hornet.model.UndefinedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A system transition, compiled. Its guard and terms read no marks, so what they say about the nets
 * on its input places is worked out once and remembered as {@link Instance}s.
 */
final class Rule {
  final SystemTransition transition;
  final int index;

  private final Interpreter interpreter;
  private final TermCompiler compiler;
  private final List<Expr.Variable> scope;
  private final List<Binder.NetsOn> onPlaces = new ArrayList<>();
  private final List<Term[]> domains = new ArrayList<>();
  private final Term guard;
  private final Term rate;
  private final Term[] inputs;
  private final Term[] syncs;
  private final Term[] outputs;
  private final int[] inputPlaces;
  private final long[] needed;

  /** The values of the first variables, those of the {@code in} arcs, while they are bound. */
  private final Object[] nets;

  private final Memo<Instance[]> instances = new Memo<>(this::instantiate, all -> all.length);
  private final Memo<Pooling> poolings = new Memo<>(Pooling::new);
  private final Memo<Homes> homes = new Memo<>(Homes::new);

  private final Observer observer;
  private boolean wasEnabled;
  private @Nullable Mark lastStranded;

  Rule(Model model, int index, Interpreter interpreter, TermCompiler compiler, Observer observer) {
    this.observer = observer;
    this.transition = model.transitions().get(index);
    this.index = index;
    this.interpreter = interpreter;
    this.compiler = compiler;
    this.scope = transition.binders().stream().map(Binder::variable).toList();
    for (Binder binder : transition.binders()) {
      if (binder instanceof Binder.NetsOn on) {
        onPlaces.add(on);
      }
      domains.add(compile(binder.terms(), scope.subList(0, domains.size())));
    }
    nets = new Object[onPlaces.size()];
    guard = compile(transition.guard().orElse(Expr.truth(true)));
    rate = compile(model.rateOf(transition));
    inputs = compile(transition.inputs().stream().map(Arc::net).toList(), scope);
    syncs = compile(transition.syncs().stream().map(Sync::net).toList(), scope);
    outputs = compile(transition.outputs().stream().map(Arc::net).toList(), scope);
    Map<Integer, Long> taken = new TreeMap<>();
    for (Arc arc : transition.inputs()) {
      taken.merge(arc.place().index(), (long) arc.times().value(), Long::sum);
    }
    inputPlaces = taken.keySet().stream().mapToInt(Integer::intValue).toArray();
    needed = taken.values().stream().mapToLong(Long::longValue).toArray();
  }

  private Term compile(Expr term) {
    return compiler.compile(term, scope);
  }

  private Term[] compile(List<Expr> terms, List<Expr.Variable> variables) {
    return terms.stream().map(term -> compiler.compile(term, variables)).toArray(Term[]::new);
  }

  /** Adds the bindings in this state under which the guard holds. */
  void addInstances(Configuration state, List<Instance> into) {
    for (int i = 0; i < inputPlaces.length; i++) {
      if (state.count(inputPlaces[i]) < needed[i]) {
        return;
      }
    }
    bindNets(state, 0, into);
  }

  private void bindNets(Configuration state, int variable, List<Instance> into) {
    if (variable == nets.length) {
      addInstancesOfNets(into);
      return;
    }
    List<SystemPlace> places = onPlaces.get(variable).places();
    List<Pile> piles = state.on(places.get(0));
    for (int i = 0; i < piles.size(); i++) {
      if (liesOnTheOthers(state, piles.get(i).net, places)) {
        nets[variable] = piles.get(i).net;
        if (variable + 1 == nets.length) {
          addInstancesOfNets(into);
        } else {
          bindNets(state, variable + 1, into);
        }
      }
    }
  }

  private void addInstancesOfNets(List<Instance> into) {
    for (Instance instance : instances.get(nets)) {
      into.add(instance);
    }
  }

  private static boolean liesOnTheOthers(
      Configuration state, RatedNet net, List<SystemPlace> places) {
    for (int i = 1; i < places.size(); i++) {
      if (state.find(places.get(i), net) == null) {
        return false;
      }
    }
    return true;
  }

  private Instance[] instantiate(Object[] frame) {
    List<Instance> found = new ArrayList<>(1);
    bindFors(frame, found);
    return found.toArray(new Instance[0]);
  }

  private void bindFors(Object[] frame, List<Instance> found) {
    try {
      if (frame.length < scope.size()) {
        for (Object value : domain(frame)) {
          bindFors(extend(frame, value), found);
        }
      } else if (guard.holds(frame)) {
        found.add(new Instance(this, frame, Addend.sum(transition.inputs(), inputs, frame)));
      }
    } catch (UndefinedException e) {
      throw failure(e, frame);
    }
  }

  private Iterable<Object> domain(Object[] frame) {
    Object[] values = Term.values(domains.get(frame.length), frame);
    return transition.binders().get(frame.length) instanceof Binder.Range range
        ? interpreter.range(range, values[0], values[1])
        : new LinkedHashSet<>(Arrays.asList(values));
  }

  private static Object[] extend(Object[] frame, Object value) {
    Object[] extended = Arrays.copyOf(frame, frame.length + 1);
    extended[frame.length] = value;
    return extended;
  }

  Demand[] demands(Object[] frame) {
    return guarded(frame, () -> Demand.sum(transition.syncs(), syncs, frame));
  }

  Rational rate(Object[] frame) {
    return guarded(frame, () -> rate.number(frame));
  }

  Addend[] outputs(Object[] frame) {
    return guarded(frame, () -> Addend.sum(transition.outputs(), outputs, frame));
  }

  /** What one firing adds to a reward, if a clause speaks of it. */
  Optional<Term> earning(Reward reward) {
    return transition.earnings().stream()
        .filter(earning -> earning.reward().equals(reward.name()))
        .map(earning -> compile(earning.amount()))
        .reduce((a, b) -> frame -> a.number(frame).add(b.number(frame)))
        .map(sum -> frame -> guarded(frame, () -> sum.number(frame)));
  }

  Pooling pooling(Addend[] taken, Demand[] demands) {
    return poolings.get(Pooling.key(taken, demands));
  }

  Homes homes(Pooling pooling, Addend[] made) {
    return homes.get(Homes.key(pooling, made));
  }

  Event.OfSystem event(Object[] frame, Multiset<Event.Move> moves) {
    return new Event.OfSystem(transition, Interpreter.binding(scope, frame), moves);
  }

  void noteEnabled() {
    if (!wasEnabled) {
      wasEnabled = true;
      observer.enabled(transition);
    }
  }

  void noteStranded(Mark mark) {
    if (!mark.equals(lastStranded)) {
      lastStranded = mark;
      observer.stranded(transition, mark);
    }
  }

  private <T> T guarded(Object[] frame, Supplier<T> evaluation) {
    try {
      return evaluation.get();
    } catch (UndefinedException e) {
      throw failure(e, frame);
    }
  }

  private FiringException failure(UndefinedException cause, Object[] frame) {
    return new FiringException(cause.diagnostic(), event(frame, Multiset.<Event.Move>empty()));
  }
}

package hornet.analysis;

import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.base.Position;
import hornet.base.Progress;
import hornet.chain.Time;
import hornet.engine.Exploration;
import hornet.engine.StateSpace;
import hornet.model.Model;
import hornet.model.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** One run of an {@link Analysis}: it explores until each property is answered or refused. */
final class Inquiry {
  /** A chain is lumped whole up to this size, even if the queries would do with less of it. */
  private static final int LUMPED_WHOLE = 1 << 21;

  private final Analysis analysis;
  private final Model model;
  private final List<Property> open;
  private final Map<String, Answer> answers = new HashMap<>();
  private final Map<String, String> refusals = new HashMap<>();

  /** Why deepening failed for some properties. The whole chain, if there is one, may yet do. */
  private final Map<String, String> stuck = new HashMap<>();

  private OptionalInt states = OptionalInt.empty();
  private OptionalInt blocks = OptionalInt.empty();
  private Optional<Witness> deadlock = Optional.empty();

  Inquiry(Analysis analysis, Model model) {
    this.analysis = analysis;
    this.model = model;
    this.open = new ArrayList<>(model.properties());
  }

  Results on(StateSpace whole) {
    answerOn(whole);
    return results();
  }

  Results explore() {
    Exploration exploration = analysis.exploration();
    // Bounds are there to make a chain finite, and only the whole of it shows a cut to be 0.
    boolean isLikelyFinite = analysis.time() == Time.CONTINUOUS && !model.bounds().isEmpty();
    boolean seeksOnlyDeadlock = open.isEmpty() && analysis.findsWitnesses();
    if (open.isEmpty() && !seeksOnlyDeadlock) {
      warn(
          Position.NONE, "the model has no property; ask one, as in --property 'P=? [F deadlock]'");
    }
    if (seeksOnlyDeadlock || depthNeeded() == Depth.WHOLE || isLikelyFinite) {
      tryWhole(exploration);
    } else if (analysis.reduces()) {
      tryWhole(exploration.withMaxStates(Math.min(exploration.maxStates(), LUMPED_WHOLE)));
    }
    deepen();
    return results();
  }

  private void tryWhole(Exploration exploration) {
    attempt(exploration, Depth.WHOLE).ifPresent(this::answerOn);
  }

  private void deepen() {
    Depth depth = Depth.START;
    while (!open.isEmpty()) {
      int steps = Math.max(depth.next(), depthNeeded());
      Optional<StateSpace> space = attempt(analysis.exploration(), steps);
      space.ifPresent(this::answerOn);
      depth = space.isPresent() ? depth.reached(steps, space.get().size()) : Depth.START;
    }
  }

  private int depthNeeded() {
    return open.stream().mapToInt(this::depthNeeded).max().orElse(0);
  }

  private int depthNeeded(Property property) {
    return stuck.containsKey(property.name())
        ? Depth.WHOLE
        : Depth.needed(property.query(), analysis.time());
  }

  /** Past a limit, the properties that need this depth are refused. The others may do with less. */
  private Optional<StateSpace> attempt(Exploration exploration, int depth) {
    try {
      return Optional.of(analysis.engine().explore(model, exploration.withDepth(depth)));
    } catch (LimitException limit) {
      boolean wasDeepened = depth < Depth.WHOLE && depth > depthNeeded();
      for (Property property : List.copyOf(open)) {
        if (wasDeepened || depthNeeded(property) >= depth) {
          refuse(property, limit);
        }
      }
      if (open.isEmpty() && answers.isEmpty() && stuck.isEmpty()) {
        throw limit;
      }
      return Optional.empty();
    }
  }

  private void answerOn(StateSpace space) {
    Progress progress = analysis.exploration().progress();
    Checker direct = new Checker(space, analysis.time(), analysis.accuracy(), progress);
    Checker checker = direct;
    states = OptionalInt.of(space.size());
    if (analysis.reduces()) {
      Reduction reduced = Reduction.forProperties(space, analysis.time(), open, progress);
      blocks = OptionalInt.of(reduced.size());
      checker = new Checker(reduced, analysis.time(), analysis.accuracy(), progress);
    }
    for (Property property : List.copyOf(open)) {
      try {
        checker.answer(property.query()).ifPresent(answer -> accept(property, answer, direct));
      } catch (LimitException limit) {
        if (analysis.time() == Time.CONTINUOUS && !Landmarks.frontier(space).isEmpty()) {
          stuck.put(property.name(), limit.getMessage() + "\n  the whole chain is no help: ");
        } else {
          refuse(property, limit);
        }
      }
    }
    if (analysis.findsWitnesses() && open.isEmpty()) {
      deadlock = Witness.toDeadlock(space);
    }
  }

  private void accept(Property property, Answer answer, Checker direct) {
    Optional<Witness> witness =
        analysis.findsWitnesses() && !answer.value().isZero()
            ? direct.witness(property.query())
            : Optional.empty();
    if (analysis.accuracy().isExact()
        && answer.value().exact().isEmpty()
        && !answer.value().isInfinite()) {
      warn(
          property.position(),
          "no fraction for '"
              + property.name()
              + "': an answer that changes with continuous time holds powers of e");
    }
    answers.put(property.name(), new Answer(answer.value(), answer.cut(), witness));
    open.remove(property);
  }

  private void warn(Position position, String message) {
    analysis.exploration().warnings().accept(Diagnostic.warning(position, message));
  }

  private void refuse(Property property, LimitException limit) {
    refusals.put(property.name(), stuck.getOrDefault(property.name(), "") + limit.getMessage());
    open.remove(property);
  }

  private Results results() {
    return new Results(inOrder(answers), inOrder(refusals), states, blocks, deadlock);
  }

  private <T> Map<String, T> inOrder(Map<String, T> byName) {
    Map<String, T> ordered = new LinkedHashMap<>();
    for (Property property : model.properties()) {
      Optional.ofNullable(byName.get(property.name()))
          .ifPresent(entry -> ordered.put(property.name(), entry));
    }
    return ordered;
  }
}

package hornet.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Writes a random model that is free of errors, but may be too small or too large. */
final class RandomDraft {
  private final Dice dice;
  private final List<RandomKind> kinds = new ArrayList<>();
  private final List<String> transitions = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private final boolean isExtended;

  private RandomDraft(Dice dice, boolean isExtended) {
    this.dice = dice;
    this.isExtended = isExtended;
  }

  /**
   * The theme decides one transition. It is the same for all drafts of a seed, so that what makes
   * chains large is not weeded out with the drafts that are too large.
   */
  static String text(Dice dice, Dice theme) {
    RandomDraft draft = new RandomDraft(dice, false);
    draft.declare();
    draft.connect(theme);
    return draft.finish();
  }

  /**
   * With a theme of {@link RandomAdditions}, and inhibitors, servers and priorities in its nets.
   */
  static String extendedText(Dice dice, int theme) {
    RandomDraft draft = new RandomDraft(dice, true);
    draft.declare();
    draft.connect(dice);
    RandomAdditions additions = new RandomAdditions(dice, draft.kinds.get(0));
    additions.add(theme);
    draft.lines.add("time " + dice.among("discrete", "continuous"));
    draft.lines.addAll(additions.declarations());
    draft.transitions.addAll(additions.transitions());
    return draft.finish();
  }

  private String finish() {
    for (int i = 0; i < transitions.size(); i++) {
      lines.add("transition t" + i + " { " + transitions.get(i) + " }");
    }
    addBounds();
    ask();
    return String.join("\n", lines) + "\n";
  }

  private void declare() {
    lines.add("const c = " + dice.among("2", "0.5", "3/2"));
    if (dice.oneIn(2)) {
      lines.add(dice.among("rates per token", "rates per token", "rates per event"));
    }
    if (dice.oneIn(3)) {
      lines.add("mape " + dice.among("0.5", "2/3", "1 / (1 + c)"));
    }
    kinds.add(new RandomKind(dice, "A", "p", dice.among(List.of(1, 1, 2, 2, 3)), isExtended));
    if (dice.oneIn(isExtended ? 8 : 3)) {
      kinds.add(new RandomKind(dice, "B", "q", dice.between(1, 2), isExtended));
    }
    for (RandomKind kind : kinds) {
      lines.addAll(kind.declarations());
      lines.addAll(
          kind.initialTokens(
              kind == kinds.get(0)
                  && kind.places().size() < 3
                  && (isExtended ? dice.oneIn(3) : !dice.oneIn(3))));
    }
  }

  private void connect(Dice theme) {
    for (RandomKind kind : kinds) {
      List<String> ring = kind.places();
      for (int i = 0; i < ring.size(); i++) {
        transitions.add(on(kind).move(ring.get(i), ring.get((i + 1) % ring.size())));
      }
    }
    if (!isExtended) {
      transitions.addAll(new RandomTransitions(theme, kinds.get(0)).any());
    }
    if (dice.oneIn(2)) {
      transitions.addAll(on(kinds.get(0)).any());
    }
    if (kinds.size() > 1) {
      transitions.add(on(kinds.get(0)).meetingWith(kinds.get(1)));
      if (dice.oneIn(3)) {
        transitions.add(on(kinds.get(1)).rewrite());
      }
    }
    if (dice.oneIn(isExtended ? 6 : 3)) {
      addBlackPlaces();
    }
  }

  private void addBlackPlaces() {
    lines.add("place fuel, spent");
    lines.add("init fuel" + dice.among("", ": 2", ": 3"));
    int user = dice.between(0, transitions.size() - 1);
    transitions.set(user, transitions.get(user) + "  in fuel: 1  out spent: 1");
    if (!dice.oneIn(3)) {
      transitions.add(
          dice.among("in spent  out fuel", "in spent: 2  out fuel: 2", "in spent  out fuel: 2"));
      lines.add("bound count(fuel) <= 3");
      lines.add("bound count(spent) <= 3");
    }
  }

  private void addBounds() {
    for (RandomKind kind : kinds) {
      if (mention("add_rate(x, back")) {
        lines.add("bound x in " + kind.name() + ": rate(x, back) <= 6");
      }
    }
    if (mention("x.make") || mention("A1.make") || (isExtended && mention(lines, "f + pool"))) {
      lines.add("bound x in A: marks(x, s) + marks(x, m) + marks(x, f) <= 3");
    }
    if (mention("A1.make") || mention(": y") || dice.oneIn(6)) {
      lines.add("bound count(A) <= " + Math.max(dice.between(2, 3), initialCount()));
    }
  }

  private boolean mention(String text) {
    return mention(transitions, text);
  }

  private static boolean mention(List<String> parts, String text) {
    return parts.stream().anyMatch(part -> part.contains(text));
  }

  private int initialCount() {
    return lines.stream()
        .filter(line -> line.startsWith("init p"))
        .mapToInt(line -> line.contains(": 3*") ? 3 : line.contains(": 2*") ? 2 : 1)
        .sum();
  }

  private void ask() {
    RandomKind kind = dice.among(kinds);
    String where = dice.among(kind.name(), kind.place());
    lines.add("def holds(x: %s) = marks(x, %s) > 0".formatted(kind.name(), kind.objectPlace()));
    lines.add("label goal = count(x in %s: holds(x)) >= 1 and %s".formatted(where, condition()));
    lines.add("label safe = " + condition());
    lines.add("reward steps = 1");
    lines.add("reward gain = count(" + kind.place() + ") / 2");
    String addend = dice.among("marks(x, " + kind.objectPlace() + ")", "size(x)", "rate(x, work)");
    lines.add("reward load = sum(x in " + where + ": " + addend + ")");
    lines.addAll(properties(dice, this::condition));
  }

  /** One of each form, on the labels and rewards that every random model has. */
  static List<String> properties(Dice dice, Supplier<String> condition) {
    List<String> queries =
        List.of(
            "P=? [ F " + dice.among("goal", "goal", "deadlock", "truncated") + " ]",
            "P=? [ F<=" + dice.between(0, 6) + " goal ]",
            "P=? [ G safe ]",
            "P=? [ G<=" + dice.between(1, 6) + " not goal ]",
            "P=? [ safe U goal ]",
            "P=? [ (" + condition.get() + ") U<=" + dice.between(1, 6) + " goal ]",
            "S=? [ " + dice.among("goal", "safe") + " ]",
            "R{load}=? [ I=" + dice.between(0, 5) + " ]",
            "R{gain}=? [ C<=" + dice.between(1, 5) + " ]",
            "R{" + dice.among("steps", "gain") + "}=? [ F goal ]",
            "R{" + dice.among("load", "gain") + "}=? [ S ]");
    return IntStream.range(0, queries.size())
        .mapToObj(i -> "property query" + i + " = " + queries.get(i))
        .toList();
  }

  private String condition() {
    RandomKind kind = dice.among(kinds);
    return dice.among(
        "count(" + kind.place() + ") <= 1",
        "count(" + kind.place() + ") != 2",
        "not deadlock",
        "count(x in " + kind.name() + ": x == " + kind.first() + ") >= 1",
        "sum(x in " + kind.name() + ": marks(x, sink)) < 1");
  }

  private RandomTransitions on(RandomKind kind) {
    return new RandomTransitions(dice, kind);
  }
}

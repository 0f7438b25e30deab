package hornet.testing;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes a random model whose transitions change the rates of its nets and little else. It has one
 * or two players, whom their positions tell apart. Each chooses between {@code a} and {@code b},
 * and is re-rated when it reports its choice.
 */
final class RandomReratingDraft {
  static final int THEMES = 8;

  /** How the players are told apart. */
  private enum Seating {
    ONE_PLACE,
    /** One token that moves between two places. */
    MOVING,
    TWO_KINDS,
    /** Two tokens of one kind, each on its own place. */
    TWO_PLACES
  }

  /** A net term and its guard, if any, with T for one choice and O for the other. */
  private record Rerating(String term, String guard) {}

  private final Dice dice;
  private final Seating seating;
  private final boolean takes;
  private final List<String> lines = new ArrayList<>();
  private int transitions;

  private RandomReratingDraft(Dice dice, Seating seating, boolean takes) {
    this.dice = dice;
    this.seating = seating;
    this.takes = takes;
  }

  /** The theme decides the seating, the use of {@code take}, and one way of re-rating. */
  static String text(Dice dice, Dice theme, int way) {
    Seating seating = theme.among(List.of(Seating.values()));
    RandomReratingDraft draft = new RandomReratingDraft(dice, seating, theme.oneIn(2));
    draft.declare();
    draft.connect(way);
    draft.ask();
    return String.join("\n", draft.lines) + "\n";
  }

  private void declare() {
    lines.add("const c = " + dice.among("2", "0.5", "3/2"));
    lines.add("const cap = " + dice.between(3, 5));
    lines.add("time " + dice.among("discrete", "continuous"));
    if (dice.oneIn(4)) {
      lines.add("mape 0.5");
    }
    declarePlayer("A");
    lines.add("place p : A");
    lines.add("init p: A1[%s]".formatted(dice.among("s", "s", "s", "2*s")));
    switch (seating) {
      case ONE_PLACE -> {}
      case MOVING -> lines.add("place q : A");
      case TWO_PLACES ->
          lines.add("place q : A  init q: " + dice.among("A1[s]", "set_rate(A1, b, 3)[s]"));
      case TWO_KINDS -> {
        declarePlayer("B");
        lines.add("place q : B  init q: B1[s]");
      }
    }
  }

  private void declarePlayer(String kind) {
    lines.add("kind " + kind);
    lines.add(
        "net %s1 : %1$s { a: s -> u rate %s%s  b: s -> v rate %s  a_done: u -> s on chose_a  b_done: v -> s rate %s on chose_b }"
            .formatted(
                kind,
                dice.among("1", "2", "c"),
                dice.oneIn(5, " servers all"),
                dice.among("1", "2", "3/2"),
                dice.rate()));
  }

  private void connect(int way) {
    rerate(way, "p", "chose_a");
    rerate(dice.between(0, 2 * THEMES), "p", "chose_b");
    if (seating == Seating.MOVING) {
      transition(enter("x", "q") + "  " + leave("p", "x", "x") + "  rate " + dice.rate());
    } else if (seating != Seating.ONE_PLACE) {
      transition(enter("x", "q") + "  sync x.chose_b  " + leave("q", "x", "x"));
      rerate(dice.between(0, 2 * THEMES), "q", "chose_a");
    }
  }

  private void rerate(int way, String place, String channel) {
    String target = seating == Seating.MOVING && dice.oneIn(2) ? "q" : place;
    String t = dice.among("a", "a", "b");
    String other = t.equals("a") ? "b" : "a";
    Rerating rerating = rerating(way, place, t);
    String term = rerating.term;
    String guard = rerating.guard;
    // A guard would leave the report unanswered, and the player stuck, unless another takes it.
    String clauses = enter("x", place) + "  sync x." + channel + "  ";
    String rate =
        dice.among("", "", "  rate c", "  rate 1 + rate(x, O)", "  reward gain = rate(x, T)");
    String change =
        clauses + leave(target, term, "x") + (guard.isEmpty() ? "" : "  guard " + guard) + rate;
    transition(change.replaceAll("\\bT\\b", t).replaceAll("\\bO\\b", other));
    if (!guard.isEmpty() && !dice.oneIn(4)) {
      transition(clauses + leave(place, "x", "x"));
    }
  }

  private Rerating rerating(int way, String place, String t) {
    String guard = "";
    String term = "x";
    switch (way) {
      case 0 -> { // whole or fractional steps, up to a guard
        term = "add_rate(x, T, %s)".formatted(dice.among("1", "1/2", "2/3", "c"));
        guard = "rate(x, T) < cap";
      }
      case 1 -> { // falling, perhaps to 0
        String step = dice.among("1", "1/2", "c / 2");
        term = "add_rate(x, T, -(%s))".formatted(step);
        guard = "rate(x, T) " + dice.among(">", ">=") + " " + step;
      }
      case 2 -> { // two rates that move together
        term = "add_rate(add_rate(x, T, 1), O, %s)".formatted(dice.among("-1/2", "2"));
        guard = "rate(x, T) < cap and rate(x, O) >= 1";
      }
      case 3 -> {
        term =
            "set_rate(x, T, %s)"
                .formatted(
                    dice.among(
                        "rate(x, O)", "min(cap, rate(x, O) + 1)", "max(1/4, rate(x, O) / 2)"));
      }
      case 4 -> {
        term = "add_rate(x, T, 1)";
        guard =
            dice.among(
                    "rate(x, T) / (rate(x, T) + rate(x, O) + 1) < 0.6",
                    "2 * rate(x, T) < 3 * rate(x, O)")
                + " and rate(x, T) < 2 * cap";
      }
      case 5 -> term = "(if rate(x, T) >= cap - 1 then remove(x, O) else add_rate(x, T, 1))";
      case 6 -> {
        term = "add_rate(x, T, %s)".formatted(dice.among("1", "3/2"));
        String kind = place.equals("q") && seating == Seating.TWO_KINDS ? "B" : "A";
        lines.add(
            "bound x in %s: %s"
                .formatted(
                    kind,
                    dice.among("rate(x, " + t + ") <= cap", "rate(x, a) + rate(x, b) <= cap + 3")));
      }
      case 7 -> {
        imitate(place, t);
        term = "set_rate(x, T, %s)".formatted(dice.among("1", "c", "cap"));
      }
      default -> {}
    }
    return new Rerating(term, guard);
  }

  /** Sets a rate from the other player's, or from another of its own if it is alone. */
  private void imitate(String place, String t) {
    if (seating == Seating.ONE_PLACE || seating == Seating.MOVING) {
      transition(enter("x", place) + "  " + leave(place, "set_rate(x, b, rate(x, a))", "x"));
      return;
    }
    String other = place.equals("p") ? "q" : "p";
    String copy = "set_rate(x, %s, rate(y, %s))".formatted(t, dice.among("a", "b"));
    transition(
        String.join(
            "  ",
            enter("x", place),
            enter("y", other),
            leave(place, copy, "x"),
            leave(other, "y", "y")));
  }

  private String enter(String variable, String place) {
    return takes
        ? "take %s in %s".formatted(variable, place)
        : "in %s: %s".formatted(place, variable);
  }

  private String leave(String place, String term, String variable) {
    return "out %s: %s"
        .formatted(place, takes && !term.equals(variable) ? term + "[" + variable + "]" : term);
  }

  private void transition(String clauses) {
    lines.add("transition t" + transitions++ + " { " + clauses + " }");
  }

  private void ask() {
    lines.add(
        "label goal = count(x in A: %s) >= 1"
            .formatted(
                dice.among(
                    "rate(x, a) >= 3",
                    "rate(x, a) > rate(x, b)",
                    "rate(x, b) != 2 and marks(x, u) > 0",
                    "not has(x, b) or marks(x, v) > 0")));
    lines.add(
        "label safe = " + dice.among("not deadlock", "sum(x in A: rate(x, a) + rate(x, b)) <= 5"));
    lines.add("reward steps = 1");
    lines.add("reward gain = count(p) / 2");
    lines.add(
        "reward load = sum(x in A: %s)"
            .formatted(dice.among("rate(x, a)", "rate(x, a) / (1 + rate(x, b))")));
    lines.addAll(RandomDraft.properties(dice, () -> "count(p) == 1"));
  }
}

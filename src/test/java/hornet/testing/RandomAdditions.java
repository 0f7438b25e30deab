package hornet.testing;

import java.util.ArrayList;
import java.util.List;

/**
 * The declarations that bring families, terms that read the state, taken tokens and immediate
 * transitions into a random model, on the places of one kind.
 */
final class RandomAdditions {
  static final int THEMES = 8;

  private final Dice dice;
  private final RandomKind kind;
  private final List<String> declarations = new ArrayList<>();
  private final List<String> transitions = new ArrayList<>();

  RandomAdditions(Dice dice, RandomKind kind) {
    this.dice = dice;
    this.kind = kind;
  }

  List<String> declarations() {
    return declarations;
  }

  /** The clauses of each. */
  List<String> transitions() {
    return transitions;
  }

  /** Adds the theme, and perhaps another. */
  void add(int theme) {
    int other = dice.between(0, 2 * THEMES - 1);
    addOne(theme);
    if (other < THEMES && other / 2 != theme / 2) {
      addOne(other);
    }
  }

  /** Neighbouring themes declare the same names. */
  private void addOne(int theme) {
    switch (theme) {
      case 0 -> decision(false);
      case 1 -> decision(true);
      case 2 -> ring();
      case 3 -> lanes();
      case 4 -> stock();
      case 5 -> takeSeveral();
      default -> transitions.add(takeOne() + extras());
    }
  }

  /** A token passes through a vanishing state, where it may loop and may also start. */
  private void decision(boolean loops) {
    declarations.add("place pending, pondered : " + kind.name());
    if (dice.oneIn(2)) {
      declarations.add("init pending: %s[%s]".formatted(kind.first(), dice.among("s", "m", "f")));
    }
    transitions.add(carry(kind.place(), "pending") + "  rate " + dice.rate());
    transitions.add(carry("pending", kind.place()) + "  priority 1" + extras());
    transitions.add(
        dice.among(
                    "take x in pending  out %s: x[source]  priority 1",
                    "take x in pending  out %s: x  sync x.go  priority 1",
                    "take x in pending  out %s: set_rate(x, work, 4)[x]  priority 1",
                    "take x in pending  out %s: x[sink]  guard marks(x, m) > 0  priority 2",
                    "in pending: x  out %s: x  sync x.go  priority 2")
                .formatted(kind.place())
            + extras());
    if (loops && dice.oneIn(2)) {
      transitions.add(carry("pending", "pending") + "  priority 1  reward gain = 1");
    } else if (loops) {
      transitions.add(carry("pending", "pondered") + "  priority 1  rate " + dice.rate());
      transitions.add(carry("pondered", "pending") + "  priority 1" + extras());
      transitions.add(carry("pondered", kind.place()) + "  priority " + dice.between(0, 1));
    }
  }

  private void ring() {
    declarations.add("const cells = " + dice.between(2, 3));
    declarations.add("def filled(i) = count(cell[mod(i, cells)])");
    declarations.add("init cell[0]" + dice.among("", ": 2"));
    declarations.add(
        "for i in 0..cells - 1 { place cell[i]  transition step[i] { in cell[i]  out cell[mod(i + 1, cells)]  %s } }"
            .formatted(
                dice.among(
                    "rate i + c",
                    "guard filled(i + 1) == 0",
                    "rates per token  rate 1 + filled(i - 1)",
                    "priority (if i == 1 then 1 else 0)")));
    transitions.add(
        carry(kind.place(), kind.place())
            + dice.among(
                "  for i in 0..1 { in cell[i]  out cell[0] }",
                "  guard count(i in 1..cells: filled(i) > 0) == 1",
                "  rate sum(i in 0..cells - 1: i * filled(i))",
                "  rate 1 + mod(count(cell[0]) + size(x), 2)"));
  }

  /** A family in an object net, with indices that a transition chooses or computes. */
  private void lanes() {
    declarations.add("kind Road" + dice.oneIn(3, " { rates per token }"));
    declarations.add(
        "net Lanes(n) : Road { for i in 1..n { open[i]: idle -> lane[i] on open[i]  clear[i]: lane[i] -> idle rate i%s } }"
            .formatted(dice.among("", " servers all", " unless lane[mod(i, n) + 1] + 2*idle")));
    declarations.add("place road : Road");
    declarations.add("init road: Lanes(2)[%s]".formatted(dice.among("idle", "2*idle")));
    transitions.add(
        dice.among(
            "take r in road  for k in 1..2  sync r.open[k]  out road: r  rate k",
            "in road: r  for k in 1..2  sync r.open[k]  out road: r",
            "take r in road  for k in 1..2  for j in 1..k { sync r.open[j] }  out road: r",
            "take r in road  out road: r[r - idle + lane[1 + mod(count(%s), size(r) / 2)]]  guard marks(r, idle) > 0"
                .formatted(kind.place())));
    if (dice.oneIn(2)) {
      transitions.add(
          dice.among(
              "take r in road  for k in 1..2  out road: Lanes(k)[marks(r) * lane[k]]",
              "take r in road  for k in 1..2  out road: set_rate(r, clear[k], 3)[r]  guard enabled(r, clear[k])"));
    }
  }

  /** A black place that guards, rates and multiplicities read. */
  private void stock() {
    declarations.add("const room = " + dice.between(2, 3));
    declarations.add("place stock");
    declarations.add("label full = count(stock) >= room");
    transitions.add(
        "out stock  guard not full  rate "
            + dice.among(
                "c", "1 + count(" + kind.place() + ")", "1 + sum(y in A: marks(y, source))"));
    transitions.add(
        dice.among(
            "in stock: count(stock)  guard count(stock) >= 2  reward gain = count(stock)",
            "in stock  rate c * min(count(stock), 2)",
            "in stock  rates per token",
            "for n in 1..count(stock)  in stock: n  rate 1 / n",
            "in stock: room  priority 1  reward gain = 3"));
    transitions.add(
        carry(kind.place(), kind.place())
            + dice.among(
                "  guard count(stock) == 0",
                "  sync min(count(stock), 1) * x.go",
                "  in stock: floor(count(stock) / 2)",
                "  guard count(y in A: y == x) >= count(stock)"));
  }

  private String takeOne() {
    String arcs = "take x in %s  out %s: ".formatted(kind.place(), kind.place());
    String isFirst = "  guard x == " + kind.first();
    return arcs
        + dice.among(
            "x  sync " + dice.among("x.go", "2*x.go", "x.stop + x.make"),
            "x  guard " + dice.among("enabled(x, work)", "not dead(x)", "marks(x) == 1"),
            "x[x - source + sink]  guard marks(x, source) > 0",
            "x[marks(x) * source]  sync x.go",
            kind.net() + "[source]  guard dead(x) or marks(x, sink) > 0",
            "set_rate(x, work, 1 + marks(x, source))[x]",
            "remove(x, work)[x]  sync x.go",
            "set_priority(x, work, " + dice.between(1, 2) + ")[x]",
            "set_priority(loop(x), restart, 1)[x]",
            "set_priority(set_priority(x || prefix(x, 2), fork, 1), join, 1)[source]" + isFirst,
            "(x >> x)[x]" + isFirst);
  }

  private void takeSeveral() {
    String p = kind.place();
    String q = kind.place();
    declarations.add("init %s: %s[%s]".formatted(q, kind.first(), dice.among("s", "m", "f")));
    String two = "take x in %s  take y in %s  ".formatted(p, q);
    switch (dice.between(0, 3)) {
      case 0 ->
          transitions.add(
              two + "sync x.go + y.go  out %s: x  out %s: y".formatted(q, p) + extras());
      case 1 ->
          transitions.add(
              two + "guard x == y  out %s: x[x + y]  out %s: y[]".formatted(p, q) + extras());
      case 2 ->
          transitions.add(
              "take x in %s  in %s: z  sync %s  out %2$s: x  out %1$s: z"
                      .formatted(p, q, dice.among("z.go", "x.go + z.go"))
                  + extras());
      default -> {
        transitions.add(
            "take x in %s  out %1$s: x  out %s: x  sync x.go  guard count(A) < 3".formatted(p, q));
        transitions.add("take x in %s  guard count(A) > 1  reward gain = marks(x)".formatted(q));
      }
    }
  }

  private String carry(String from, String to) {
    return dice.among("take x in %s  out %s: x", "in %s: x  out %s: x").formatted(from, to);
  }

  private String extras() {
    return (dice.oneIn(3) ? "" : "  rate " + dice.rate())
        + dice.oneIn(3, "  reward gain = " + dice.among("1", "0.5", "count(A)"))
        + dice.oneIn(5, "  rates per " + dice.among("token", "event"));
  }
}

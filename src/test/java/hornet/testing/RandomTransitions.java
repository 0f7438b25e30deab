package hornet.testing;

import java.util.List;

/** The clauses of random system transitions on the places of one kind. */
final class RandomTransitions {
  private final Dice dice;
  private final RandomKind kind;

  RandomTransitions(Dice dice, RandomKind kind) {
    this.dice = dice;
    this.kind = kind;
  }

  /** Carries a net-token on, which keeps the chain alive whatever else the model has. */
  String move(String from, String to) {
    return "in %s: x  out %s: x%s%s".formatted(from, to, dice.oneIn(3, "  sync x.go"), extras());
  }

  /** One transition, or two that undo each other. */
  List<String> any() {
    return switch (dice.between(0, 12)) {
      case 0, 1 -> splitAndMerge();
      case 2, 3, 8 -> List.of(meeting() + extras());
      case 4 -> arriveAndLeave();
      case 5 -> composeAndTakeApart();
      case 6, 7 -> List.of(choice() + extras());
      default -> List.of(rewrite());
    };
  }

  /** Synchronises net-tokens of two kinds, whose marks must not mix. */
  String meetingWith(RandomKind other) {
    return "in %s: x  in %s: y  out %s: x  out %s: y  sync %s%s"
        .formatted(
            kind.place(),
            other.place(),
            kind.place(),
            other.place(),
            dice.among("x.go + y.go", "y.go", "x.go  sync y.go"),
            extras());
  }

  String rewrite() {
    String arcs = "in %s: x  out %s: ".formatted(kind.place(), kind.place());
    return arcs + (dice.oneIn(2) ? restructured() : retuned()) + extras();
  }

  /** These terms make places, so only the declared nets get past their guard. */
  private String restructured() {
    String other = kind.second();
    String term =
        dice.among(
            "x || " + other,
            "x || x",
            "x >> " + other,
            "x >> x",
            "xor(x, " + dice.rate() + ", " + other + ", 3)",
            "xor(x, 1, x, c)",
            "union(x, " + other + ")",
            "union(x, prefix(" + other + ", n))",
            "loop(x >> prefix(x, 2))");
    return term + "  guard " + dice.among("plain_" + kind.name() + "(x)", "x == " + kind.first());
  }

  private String retuned() {
    return dice.among(
        "loop(x)",
        "remove(x, " + dice.among("work", "back", "pair") + ")",
        "remove(x, work)  guard has(x, work) and 1 / (1 + rate(x, work)) < 0.9",
        "set_rate(x, work, " + dice.among("0", dice.rate()) + ")",
        "add_rate(x, work, 2)  guard rate(x, work) < 3",
        "add_rate(x, back, 3)",
        "set_channel(x, " + dice.among("work", "back") + ", " + dice.among("go", "stop") + ")",
        "(if has(x, restart) then remove(x, restart) else loop(x))");
  }

  private String choice() {
    String from = kind.place();
    String to = kind.place();
    return dice.among(
        "for n in 1..2  in %s: x  out %s: tuned_%s(x, n)".formatted(from, to, kind.name()),
        "for n in 0..floor(size(x) / 2)  for k in n..2  in %s: x  out %s: x  guard n != k"
            .formatted(from, to),
        "for n in {1, 2/2, c}  in %s: x  out %s: x  reward gain = n".formatted(from, to),
        "in %s: x  for z in {x, remove(x, pair), %s}  out %s: z".formatted(from, kind.net(), to));
  }

  private String meeting() {
    String p = kind.place();
    String q = kind.place();
    return dice.among(
        "in %s: 2*x  out %s: 2*x%s"
            .formatted(p, q, dice.among("", "  sync 2*x.go", "  sync 2*x.go")),
        "in %s: x + y  out %s: x  out %1$s: y  sync x.go + y.go".formatted(p, q),
        "in %s: x  in %s: x  out %1$s: x  out %2$s: x".formatted(p, q),
        "in %s: x  out %s: x  sync %s".formatted(p, q, dice.among("2*x.go", "x.make + x.stop")),
        "in %s: x + %s  out %s: x + %2$s".formatted(p, kind.net(), q));
  }

  private List<String> splitAndMerge() {
    String p = kind.place();
    String q = kind.place();
    String parts = dice.among("2*x", "x  out " + p + ": x", "x + " + kind.second());
    String merged = dice.among("x", "x", "union(x, y)  guard x == y or y == " + kind.second());
    return List.of(
        "in %s: x  out %s: %s%s".formatted(p, q, parts, extras()),
        "in %s: x  in %s: y  out %s: %s%s".formatted(q, kind.place(), p, merged, extras()));
  }

  private List<String> arriveAndLeave() {
    return List.of(
        "out %s: %s  sync %2$s.make  rate %s".formatted(kind.place(), kind.first(), dice.rate()),
        "in %s: x  sync x.stop%s".formatted(kind.place(), extras()));
  }

  private List<String> composeAndTakeApart() {
    String p = kind.place();
    String q = kind.place();
    String nets = "{" + kind.first() + ", " + kind.second() + "}";
    return List.of(
        "in %s: x + y  out %s: x || y  guard plain_%s(x) and plain_%3$s(y)%s"
            .formatted(p, q, kind.name(), extras()),
        "for a in %s  for b in %1$s  in %s: a || b  out %s: a + b".formatted(nets, q, p));
  }

  /** Perhaps a rate and a reward, which may depend on {@code x}. */
  private String extras() {
    String rate =
        dice.among(
            dice.rate(),
            dice.rate(),
            dice.rate(),
            "share_" + kind.name() + "(x, 3)",
            "min(rate(x, work), 2) * c",
            "max(1, size(x) - 4) ^ 2",
            "abs(-c) ^ (-1)",
            "if rate(x, work) > 0 then 1 / rate(x, work) else 1");
    return (dice.oneIn(3) ? "" : "  rate " + rate)
        + dice.oneIn(4, "  reward gain = " + dice.among("1", "0.5", "size(x)"))
        + dice.oneIn(8, "  reward load = 2");
  }
}

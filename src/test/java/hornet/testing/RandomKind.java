package hornet.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One kind of a random model, with its nets and system places. Every net has both ends and a
 * transition {@code enter} that reads its source at a positive rate. No term touches that one, so
 * every operator is defined on every net.
 */
final class RandomKind {
  private final Dice dice;
  private final String name;
  private final List<String> places;
  private final boolean ownsPool;
  private final boolean isExtended;

  RandomKind(Dice dice, String name, String placeName, int placeCount, boolean isExtended) {
    this.isExtended = isExtended;
    this.dice = dice;
    this.name = name;
    this.places = IntStream.range(0, placeCount).mapToObj(i -> placeName + i).toList();
    this.ownsPool = dice.oneIn(3);
  }

  String name() {
    return name;
  }

  List<String> places() {
    return places;
  }

  String place() {
    return dice.among(places);
  }

  /** The net that the initial state always has. */
  String first() {
    return name + "1";
  }

  String second() {
    return name + "2";
  }

  String net() {
    return dice.among(first(), first(), second());
  }

  String objectPlace() {
    return dice.among("source", "sink", "m", ownsPool ? "pool" : "s");
  }

  List<String> declarations() {
    List<String> lines = new ArrayList<>();
    String sharing = isExtended ? dice.among("", "", " rates per token", " rates per event") : "";
    String own = (ownsPool ? " places pool" : "") + sharing;
    lines.add("kind " + name + (own.isEmpty() ? "" : " {" + own + " }"));
    lines.add("net %s : %s { %s }".formatted(first(), name, body("m", dice.rate())));
    String middle = dice.among("m", "m", "k");
    switch (dice.between(0, 3)) {
      case 0 -> {
        lines.add("net %s_at(r) : %1$s { %s }".formatted(name, body(middle, "r")));
        lines.add("net %s : %s = %2$s_at(%s)".formatted(second(), name, dice.rate()));
      }
      case 1 -> lines.add("net %s : %s { enter: i -> o  rate 2 }".formatted(second(), name));
      default -> lines.add("net %s : %s { %s }".formatted(second(), name, body(middle, "1")));
    }
    lines.add("net tuned_%s(x: %1$s, n) : %1$s = set_rate(x, work, n + c)".formatted(name));
    lines.add("def plain_%s(x: %1$s) = x == %s or x == %s".formatted(name, first(), second()));
    lines.add("def share_%s(x: %1$s, n) = n / (1 + rate(x, work))".formatted(name));
    lines.add("place %s : %s".formatted(String.join(", ", places), name));
    if (ownsPool) {
      lines.add("bound x in %s: marks(x, pool) <= %s".formatted(name, dice.between(1, 2)));
    }
    return lines;
  }

  private String body(String middle, String entryRate) {
    List<String> parts = new ArrayList<>(List.of("source s", "sink f"));
    parts.add("enter: s -> " + middle + " rate " + entryRate + dice.oneIn(4, " on go"));
    parts.add(transition("work", middle, "f", dice.oneIn(3, "go")));
    parts.add(transition("back", "f", "s", dice.among("go", "go", "")));
    parts.add(transition("make", "0", "s", "make"));
    if (dice.oneIn(3)) {
      parts.add(transition(dice.among("work", "skip"), "s", "f", dice.among("go", "stop", "")));
    }
    if (dice.oneIn(3)) {
      parts.add(transition("pair", "2*" + middle, "s + f", dice.oneIn(3, "go")));
    }
    if (dice.oneIn(2)) {
      parts.add(transition("drop", dice.among("f", middle), "0", "stop"));
    }
    if (ownsPool) {
      parts.add(transition("save", middle, dice.among("pool", "pool", "f + pool"), ""));
      parts.add(transition("load", "pool", dice.among("s", "0"), dice.oneIn(3, "go")));
    } else if (dice.oneIn(6)) {
      parts.add("places spare");
    }
    return String.join(";  ", parts);
  }

  private String transition(String label, String pre, String post, String channel) {
    String rate = dice.oneIn(3) ? "" : " rate " + dice.rate();
    return "%s: %s -> %s%s%s"
            .formatted(label, pre, post, rate, channel.isEmpty() ? "" : " on " + channel)
        + (isExtended ? attributes(label) : "");
  }

  /** Never a priority on {@code back}, so that time passes in most cycles. */
  private String attributes(String label) {
    return dice.oneIn(5, " unless " + dice.among("s", "f", "2*s", "s + 2*f"))
        + dice.oneIn(4, " servers " + dice.among("2", "all"))
        + (label.equals("back") ? "" : dice.oneIn(12, " priority " + dice.between(1, 2)));
  }

  List<String> initialTokens(boolean crowded) {
    List<String> lines = new ArrayList<>();
    String marking = dice.among("source", "s", "m", crowded ? "2*s" : "f", crowded ? "s + m" : "s");
    String times = crowded ? dice.among("", "", "2*", "2*", "2*", "3*") : "";
    lines.add("init %s: %s%s[%s]".formatted(places.get(0), times, first(), marking));
    if (crowded && (times.isEmpty() || dice.oneIn(4))) {
      lines.add("init %s: %s[%s]".formatted(place(), net(), dice.among("source", "sink", "")));
    }
    return lines;
  }
}

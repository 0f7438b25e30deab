package hornet.symmetry;

import hornet.base.Multiset;
import hornet.model.Model;
import hornet.model.NetToken;
import hornet.model.ObjectTransition;
import hornet.model.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A seeded random model of some switches, which are wired so that a known group permutes them. They
 * are system places, or places in net-tokens that hop between two alike floors. Names and the order
 * of everything are scrambled.
 */
final class PlantedSymmetry {
  /** What sets the first switch apart. */
  enum Flaw {
    NONE,
    RATE,
    GUARD,
    BOUND,
    LABEL
  }

  /** Which switches are neighbours, and generators of the permutations that keep that. */
  private record Wiring(
      int size, BiPredicate<Integer, Integer> joins, List<IntUnaryOperator> moves) {}

  private static final List<Wiring> WIRINGS =
      List.of(
          new Wiring(2, (i, j) -> true, List.of(i -> 1 - i)),
          new Wiring(3, (i, j) -> j == (i + 1) % 3, List.of(i -> (i + 1) % 3)),
          new Wiring(3, (i, j) -> true, List.of(i -> (i + 1) % 3, i -> 2 - i)),
          new Wiring(5, (i, j) -> false, List.of(i -> (i + 1) % 5, i -> i < 2 ? 1 - i : i)),
          new Wiring(5, (i, j) -> Math.abs(i - j) % 3 == 1, List.of(i -> (i + 1) % 5, i -> 4 - i)),
          new Wiring(
              6, (i, j) -> i / 2 == j / 2, List.of(i -> (i + 2) % 6, i -> i < 2 ? 1 - i : i)),
          new Wiring(
              6,
              (i, j) -> j / 2 == (i / 2 + 1) % 3,
              List.of(i -> (i + 2) % 6, i -> i < 2 ? 1 - i : i)),
          new Wiring(
              6,
              (i, j) -> i / 2 == j / 2 || i % 2 == j % 2,
              List.of(i -> (i + 2) % 6, i -> i ^ 1)));

  /** Clauses of a transition for each floor F and switch #, that let tokens be renamed singly. */
  private static final List<String> SEPARATE =
      List.of(
          "take x in F; out F: x; sync x.c#; reward gain = 2",
          "in F: x; out F: x; sync x.c#; rates per token",
          "take x in F; out F: x[x - on# + off#]; guard marks(x, on#) > 0 and enabled(x, up#) == false",
          "take x in F; out F: set_rate(x, down, 7)[x]; guard marks(x, on#) == 1",
          "take x in F; out F: Spare[x]; guard x == Main",
          "take x in F; out F: remove(x, up#)[x]; guard x == Main",
          "take x in F; out F: Main[{marks(x, off#) * on# + marks(x, on#) * off#}]",
          "take x in F; out F: x; rate 1 + sum(y in F: {marks(y, on#)}) + marks(x, on#)");

  /** The same, but they tie a token's names to another's, or to system places. */
  private static final List<String> ENTANGLING =
      List.of(
          "in F: x; out F: x; sync x.c#; rates per event",
          "take x in F; take y in F; out F: x + y; sync x.c# + y.c#",
          "take x in F; out F: x; sync x.c#; guard sum(y in F: marks(y, on#)) == 2",
          "take x in F; in lamp#; out F: x; sync x.c#",
          "in F: x + y; out F: x + y",
          "take x in F; take y in F; out F: x[x + y]");

  private final Random random;
  private final Wiring wiring;
  private final Flaw flaw;
  private final List<Integer> aliases;
  private final List<String> lines = new ArrayList<>();
  private final int tokens;
  private boolean isSeparate = true;

  PlantedSymmetry(int seed, Flaw flaw) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L >>> 16);
    this.flaw = flaw;
    boolean isInside = seed % 3 != 0;
    wiring = WIRINGS.get(isInside && seed % 3 == 1 ? seed / 3 % 3 : seed / 3 % WIRINGS.size());
    tokens = isInside ? (wiring.size <= 3 ? 2 : 1) : 0;
    aliases = shuffled(IntStream.range(0, wiring.size).boxed().toList());
    if (isInside) {
      insideTokens();
    } else {
      onSystemPlaces();
    }
    lines.add("property p = P=? [ F goal ]  property r = R{gain}=? [ S ]");
  }

  String text() {
    return String.join("\n", shuffled(lines));
  }

  private void onSystemPlaces() {
    String up = "in off#; out on#; rate %s; reward gain = 1".formatted(rate());
    String pair =
        among(
            "in on#; in off@; out off#; out on@",
            "in off#; out on#; guard count(on@) == 0 and count(off#) > 0",
            "in on#; in on@; out off#; out on@; priority 1");
    String down = "in on#: count(on#); out off#: count(on#); guard count(on#) > 0; rate " + rate();
    for (int i = 0; i < wiring.size; i++) {
      lines.add(at("place on#, off#  init %s#".formatted(among("on", "off")), i, i));
      transition(at(flawed(up, i, "guard " + all("count(on#)", " + ") + " < 2"), i, i));
      transition(at(down, i, i));
      neighbours(i, pair).forEach(this::transition);
    }
    lines.add("reward gain = " + all("count(off#)", " + "));
    lines.add(
        "label goal = "
            + (flaw == Flaw.LABEL ? at("count(on#) == 1", 0, 0) : all("count(on#) == 1", " or ")));
    if (flaw == Flaw.BOUND) {
      lines.add(at("bound count(on#) <= 1", 0, 0));
    }
  }

  private void insideTokens() {
    isSeparate = random.nextInt(4) > 0;
    lines.add("kind K { rates per %s }".formatted(isSeparate ? "token" : "event"));
    lines.add("net Main : K {\n" + body(true) + "}\nnet Spare : K {\n" + body(false) + "}");
    List<String> uses = new ArrayList<>(List.of(SEPARATE.get(random.nextInt(SEPARATE.size()))));
    if (random.nextBoolean()) {
      isSeparate = false;
      uses.add(ENTANGLING.get(random.nextInt(ENTANGLING.size() - (wiring.size > 2 ? 2 : 0))));
    }
    for (int floor = 0; floor < 2; floor++) {
      lines.add("place floor%d : K".formatted(floor));
      transition("take x in floor%d; out floor%d: x; reward gain = 1".formatted(floor, 1 - floor));
      for (int i = 0; i < wiring.size; i++) {
        for (String use : uses) {
          String guarded =
              flaw == Flaw.GUARD && i == 0 && use.equals(uses.get(0)) ? withGuard(use) : use;
          transition(at(expand(guarded), i, i).replace("F", "floor" + floor));
        }
      }
    }
    if (uses.toString().contains("lamp")) {
      lines.add(all("place lamp#", "  ") + at("  init lamp#", 1, 1));
    }
    lines.add("init floor0: %d * Main[%s]".formatted(tokens, all("off#", " + ")));
    String lit =
        flaw == Flaw.LABEL ? at("marks(x, on#) > 0", 0, 0) : all("marks(x, on#) > 0", " and ");
    lines.add("label goal = count(x in K: %s) == 1".formatted(lit));
    if (flaw == Flaw.BOUND) {
      lines.add(at("bound x in K: marks(x, on#) == 0", 0, 0));
    }
  }

  private static String withGuard(String use) {
    return use.contains("guard")
        ? use.replace("guard", "guard count(F) < 2 and")
        : use + "; guard count(F) < 2";
  }

  private String body(boolean isMain) {
    String up = "up#: off# -> on#  rate " + rate() + among("", "  servers all");
    String pair =
        among(
            "on# + off@ -> off# + on@",
            "off# -> on#  unless on@",
            "on# + on@ -> off# + on@  priority 1");
    List<String> transitions = new ArrayList<>();
    for (int i = 0; i < wiring.size; i++) {
      transitions.add(
          at(isMain && flaw == Flaw.RATE && i == 0 ? up.replace("rate", "rate 1 +") : up, i, i));
      transitions.add(at("down: on# -> off#  rate 1/7\nreset#: on# -> off#  on c#", i, i));
      transitions.addAll(neighbours(i, "pair: " + pair));
    }
    return String.join("\n", shuffled(transitions)) + (isMain ? "\n" : "\nplaces spare\n");
  }

  private String flawed(String clauses, int i, String guard) {
    if (i == 0 && flaw == Flaw.RATE) {
      return clauses.replace("rate", "rate 1e-30 +");
    }
    return i == 0 && flaw == Flaw.GUARD ? clauses + "; " + guard : clauses;
  }

  private List<String> neighbours(int i, String pattern) {
    return IntStream.range(0, wiring.size)
        .filter(j -> j != i && wiring.joins.test(i, j))
        .mapToObj(j -> at(pattern, i, j))
        .toList();
  }

  private void transition(String clauses) {
    String body = String.join("  ", shuffled(List.of(clauses.split("; "))));
    lines.add("transition t%d { %s }".formatted(lines.size(), body));
  }

  /** What stands in braces is added up over all switches. */
  private String expand(String pattern) {
    return Pattern.compile("\\{(.*)}").matcher(pattern).replaceAll(sum -> all(sum.group(1), " + "));
  }

  private String all(String pattern, String operator) {
    return String.join(
        operator,
        shuffled(IntStream.range(0, wiring.size).mapToObj(i -> at(pattern, i, i)).toList()));
  }

  private String at(String pattern, int i, int j) {
    return pattern.replace("#", "_" + aliases.get(i)).replace("@", "_" + aliases.get(j));
  }

  private String rate() {
    return among("2", "0.5", "1/3", "5");
  }

  private String among(String... options) {
    return options[random.nextInt(options.length)];
  }

  private <T> List<T> shuffled(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }

  /** The images of a state under each planted generator, if the model has no flaw. */
  List<State> images(State state, Model model) {
    List<UnaryOperator<String>> renamings = wiring.moves.stream().map(this::renaming).toList();
    List<State> images = new ArrayList<>();
    UnaryOperator<String> floors =
        name -> name.startsWith("floor") ? (name.equals("floor0") ? "floor1" : "floor0") : name;
    images.add(State.of(state.tokens().map(token -> renamed(token, floors, model))));
    for (UnaryOperator<String> names : renamings) {
      images.add(State.of(state.tokens().map(token -> renamed(token, names, model))));
      if (tokens > 0 && isSeparate) {
        NetToken one = state.tokens().support().get(0);
        Multiset<NetToken> others = state.tokens().minus(Multiset.of(one));
        images.add(State.of(others.plus(Multiset.of(renamed(one, names, model)))));
      }
    }
    return images;
  }

  private UnaryOperator<String> renaming(IntUnaryOperator move) {
    return name -> {
      int cut = name.indexOf('_') + 1;
      int i = cut == 0 ? 0 : aliases.indexOf(Integer.valueOf(name.substring(cut)));
      return cut == 0 ? name : name.substring(0, cut) + aliases.get(move.applyAsInt(i));
    };
  }

  private static NetToken renamed(NetToken token, UnaryOperator<String> names, Model model) {
    String place = names.apply(token.place().name());
    List<ObjectTransition> transitions =
        token.net().transitions().stream()
            .map(
                t ->
                    new ObjectTransition(
                        names.apply(t.name()),
                        t.pre().map(names),
                        t.post().map(names),
                        t.channel().map(names),
                        t.rate(),
                        t.unless().map(names),
                        t.servers(),
                        t.priority()))
            .toList();
    return new NetToken(
        model.places().stream().filter(p -> p.name().equals(place)).findFirst().orElseThrow(),
        token.net().withTransitions(transitions),
        token.marking().map(names));
  }
}

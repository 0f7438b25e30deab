package hornet.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.engine.fast.FastEngine;
import hornet.engine.reference.ReferenceEngine;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case gives its states and its orbits, counted by hand, and some words of its line. */
class ModelSymmetryTest {
  /** A net of two switches. */
  private static final String PAIR =
      """
      net Pair : K {
        for i in 1..2 { up[i]: off[i] -> on[i]   down[i]: on[i] -> off[i] rate 2 }
      }
      place p : K
      def lit(x: K) = marks(x, on[1]) + marks(x, on[2])
      """;

  private static final String TWO_PAIRS =
      PAIR + "kind K { rates per token }  init p: 2 * Pair[off[1] + off[2]]\n";

  private static final String SWITCHES =
      """
      for i in 1..3 {
        place off[i], on[i]  init off[i]
        transition up[i] { in off[i]  out on[i] }
        transition down[i] { in on[i]  out off[i]  rate 2 }
      }
      """;

  private static final String JOB =
      "kind K  place p, q : K  net Job : K { s: a -> b  t: b -> c }\n";

  private static void check(String text, int states, int orbits, String words) {
    ExactLumping lumping = new ExactLumping(Models.parse(text));
    lumping.check(new ReferenceEngine());
    assertThat(lumping.whole.size() + " -> " + lumping.check(new FastEngine()))
        .as(lumping.symmetry.describe())
        .isEqualTo(states + " -> " + orbits);
    assertThat(lumping.symmetry.describe()).contains(words);
  }

  @Test
  void eachTokenIsRenamedOnItsOwn() {
    check(TWO_PAIRS, 10, 6, "inside each net-token of Pair");
    check(TWO_PAIRS + "property a = P=? [ F count(x in p: lit(x) == 1) == 2 ]", 10, 6, "Pair");
    check(
        TWO_PAIRS + "property a = P=? [ F sum(i in 1..2: sum(x in p: marks(x, on[i]))) == 3 ]",
        10,
        6,
        "Pair");
    check(TWO_PAIRS + "for i in 1..2 { bound x in p: marks(x, on[i]) <= 1 }", 10, 6, "Pair");
  }

  @Test
  void tokensThatAreComparedByNameAreOnlyRenamedTogether() {
    String bothLit = "count(i in 1..2: sum(x in p: marks(x, on[i])) == 2) > 0";
    check(TWO_PAIRS + "property a = P=? [ F " + bothLit + " ]", 10, 7, "K's");
    check(TWO_PAIRS.replace("per token", "per event"), 10, 7, "race");
    String meeting =
        "transition swap { take x in p  take y in p  out p: x[x + y - off[1] - off[2]]"
            + "  out p: y[off[1] + off[2]]  guard lit(x) == 1 and lit(y) == 0 }";
    check(TWO_PAIRS + meeting, 10, 7, "can meet others' by name in 'swap'");
  }

  @Test
  void tokensOnPlacesOfTheirOwnRaceWithNobody() {
    check(
        PAIR + "kind K  place q : K  init p: Pair[off[1] + off[2]]  init q: Pair[off[1] + off[2]]",
        16,
        6,
        "inside each");
  }

  @Test
  void aNetThatTheMarksMayComeToLieInCounts() {
    String change = "transition change { take x in p  out p: %s[x]  guard x == Pair }";
    check(TWO_PAIRS + change.formatted("set_rate(x, up[1], 5)"), 36, 36, "none");
    check(
        TWO_PAIRS + "net Slow : K = remove(Pair, up[1])\n" + change.formatted("Slow"),
        36,
        36,
        "none");
  }

  @Test
  void tokensThatNeverMeetAreRenamedWithTheirNets() {
    String spoil =
        "transition spoil { take x in p  for i in 1..2  out p: remove(x, up[i])[x]  guard x == Pair }";
    check(TWO_PAIRS + spoil, 78, 28, "of each net-token of the kind K");
    String alike = "  property a = P=? [ F count(x in p: count(y in p: x == y) == 2) == 2 ]";
    check(TWO_PAIRS + spoil + alike, 78, 43, "K's");
    check(TWO_PAIRS + spoil + "transition t { in p: x  out p: x  rates per event }", 78, 43, "K's");
  }

  @Test
  void aTokenThatIsPassedOnUnseenIsNotRenamed() {
    String label =
        "count(x in p: count(y in p: marks(if lit(x) > 1 then x else y, on[1]) == 1) == 1) > 0";
    check(TWO_PAIRS + "property a = P=? [ F " + label + " ]", 10, 10, "none");
  }

  @Test
  void netsThatOperatorsMakeHaveSymmetriesToo() {
    check(JOB + "init p: (prefix(Job, 1) || prefix(Job, 2))[source]", 11, 8, "inside each");
    String split =
        "transition split { take x in p  out q: (prefix(x, 1) || prefix(x, 2))[source] }";
    check(JOB + split + "init p: Job", 12, 9, "inside each");
    String adapt =
        "transition adapt { take x in q  out q: add_rate(x, s, 1)[x]  guard rate(x, s) < 4 }";
    check(JOB + split + adapt + "init p: Job", 23, 17, "inside each");
    check(
        JOB + "init p: (prefix(Job, 1) || set_rate(prefix(Job, 2), t, 2))[source]", 11, 11, "rate");
  }

  @Test
  void alikeNetsNeedNotShareNamesOrEvenAKind() {
    check(
        """
        kind K  kind L  place p : K  place q : L
        net A : K { s: a -> b  t: b -> c on go }  net B : L { u: x -> y  v: y -> z on now }
        transition one { in p: n  out p: n  sync n.go }
        transition two { in q: n  out q: n  sync n.now }
        init p: A[a]  init q: B[x]
        """,
        9,
        6,
        "all orders of p, q");
  }

  @Test
  void theStartNeedNotBeSymmetric() {
    check(
        SWITCHES.replace("init off[i]", "") + "init on[1]  init off[2]  init off[3]",
        8,
        4,
        "6 renamings");
  }

  @Test
  void transitionsForAllPairsLeaveAFullPermutation() {
    String moves =
        """
        for i in 1..9 { place p[i]  for j in 1..9 { transition move[i, j] { in p[i]  out p[j] } } }
        init p[1]: 2
        """;
    check(moves, 45, 2, "362880 renamings (all orders");
  }

  @Test
  void whatBreaksASymmetryIsNamed() {
    check(SWITCHES + "property a = P=? [ F count(on[1]) == 1 ]", 8, 6, "by the query 'a'");
    check(SWITCHES + "label unasked = count(on[1]) == 1", 8, 4, "6 renamings");
    check(
        SWITCHES.replace("rate 2", "rate if i == 3 then 2 + 1e-40 else 2"),
        8,
        6,
        "rate of 'down[3]'");
    check(
        SWITCHES.replace("rate 2", "rate 2  guard i > 1 or count(on[2]) + count(on[3]) > 0"),
        8,
        6,
        "guard of 'down[1]'");
    check(SWITCHES + "bound count(on[2]) <= 0", 5, 4, "the bound in line 6");
    String earning = SWITCHES.replace("rate 2", "rate 2  reward r = min(i, 2)");
    check(earning, 8, 4, "6 renamings");
    check(earning + "property a = R{r}=? [ S ]", 8, 6, "reward of 'down[1]'");
  }

  @Test
  void prioritiesServersAndInhibitorsCount() {
    for (String detail : List.of("priority i - 1", "servers i", "unless (i - 1) * off[i]")) {
      check(
          TWO_PAIRS.replace("rate 2", "rate 2 " + detail).replace("2 * Pair", "Pair"),
          detail.startsWith("p") ? 2 : 4,
          detail.startsWith("p") ? 2 : 4,
          "none");
    }
  }

  @Test
  void aVanishingStartIsLumpedToo() {
    String toss =
        "for i in 1..3 { place coin[i]  init coin[i]\n"
            + "transition heads[i] { in coin[i]  out on[i]  priority 1 }\n"
            + "transition tails[i] { in coin[i]  out off[i]  priority 1  rate 3 } }";
    check(SWITCHES.replace("init off[i]", "") + toss, 8, 4, "6 renamings");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 5, 7})
  void anyModelKeepsItsChain(int seed) {
    new ExactLumping(RandomModels.extended(seed)).check(new FastEngine());
  }
}

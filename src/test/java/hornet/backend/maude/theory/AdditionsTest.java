package hornet.backend.maude.theory;

import static hornet.backend.maude.check.MaudeCheckTest.assertAgrees;

import hornet.testing.Models;
import org.junit.jupiter.api.Test;

/** Taken tokens, terms that read the state, inhibitors, servers and priorities, in real Maude. */
class AdditionsTest {
  @Test
  void takenTokensAreIndividualsAndKeepTheirMarks() {
    assertAgrees(
        Models.parse(
            """
            kind K
            net N : K { t: a -> b on go   u: a -> 0 rate 2 on go   v: b -> a rate 3 on back }
            net M : K { w: a -> b   places c }
            place p, q : K   place coins
            init p: 2*N[2*a] + N[a + b]
            transition pair {
              take x in p  take y in p  sync 2*x.go + y.go
              guard marks(y) >= marks(x)   rate 1 + marks(x, a)
              out q: x + M[2*x + y - marks(x, b) * b + marks(x, b) * c + source]   out coins: marks(y, a)
              reward r = marks(x, a) + count(p)
            }
            transition mix { take x in p  in p: y  sync x.back + y.go  out q: y + N[x] }
            transition drop { take x in q  guard dead(x) or not enabled(x, t) }
            transition pay { in coins: count(coins)  guard count(coins) > 0  rates per token }
            bound count(q) <= 2
            """));
  }

  @Test
  void picksOfOneEventDifferInTheirServersAndInhibitors() {
    String model =
        """
        kind K  kind L { rates per token }
        net N : K { t: a -> b on go servers all unless 2*b   u: 2*a -> c on go servers 2 rate 1/2
                    v: b -> a servers 2 unless c + 3*a   off: a -> 0 servers 0   w: 0 -> 0 on go servers 3 }
        net O : L { t: a -> b servers all }
        place p, q : K   place r : L
        init p: N[4*a] + 2*N[a + b] + N[2*b]   init r: 2*O[2*a]
        transition fire { in p: x  out q: x  sync 2*x.go  guard count(q) < 1  %s }
        """;
    assertAgrees(Models.parse(model.formatted("")));
    assertAgrees(Models.parse(model.formatted("rates per token")));
  }

  @Test
  void operatorsKeepAndRenameTheClauses() {
    assertAgrees(
        Models.parse(
            """
            kind K
            net A : K { t: i -> m unless stop + m servers 2   t: i -> m   u: m -> o priority 2 on c }
            net B(n) : K { t: i -> o on c  unless n*stop  servers n + 1  priority n }
            place start   place p : K   init start
            transition make {
              in start  out p: z  rate 1 + rate(z, t) + size(z) + (if has(z, u) then 1/2 else 0)
              for z in {A >> A, A || B(1), xor(A, 1, B(2), 3), loop(A), prefix(A, n), remove(A, t), B(0),
                        set_rate(A, t, 5), add_rate(A, u, 1), set_channel(A, t, d), set_priority(A, t, 1),
                        set_priority(A, u, 0), set_priority(set_priority(B(0), t, 3), t, 0), A >> B(1)}
            }
            """));
  }

  @Test
  void vanishingLoopsAndAVanishingStartAreEliminatedWithWhatTheyEarn() {
    assertAgrees(
        Models.parse(
            """
            place a, b, c, left, right, spill
            transition ab   { in a  out b  priority 1  rate 2  reward r = 1 }
            transition aa   { in a  out a  priority 1  reward r = 1/7 }
            transition ba   { in b  out a  priority 1  reward r = count(spill) }
            transition bc   { in b  out c  priority 1  rate 3 }
            transition cb   { in c  out b  priority 2 }
            transition l    { in b  out left  priority 1 }
            transition r    { in c  out right  out spill  priority 2  reward r = -2 }
            transition late { in c  out left  priority 1  rate 1 / (count(c) - 1) }
            transition l2   { in left  out a  guard 1 / count(left) > 0  reward r = 5 }
            transition r2   { in right  out c  rate 4 }
            transition idle { guard 1 / (count(left) + count(right)) > 0 }
            init a
            bound count(spill) <= 2
            label busy = count(a) + count(b) + count(c) > 0
            """));
  }

  @Test
  void anEventHasTheHighestPriorityOfItsParts() {
    assertAgrees(
        Models.parse(
            """
            kind K
            net N : K { slow: a -> b on go   fast: a -> c on go priority 2 unless d
                        mid: a -> d priority 1   back: b -> a   again: c -> a + d  clear: 2*d -> b }
            place p, q : K
            init p: N[b]   init q: N[b]
            transition pooled { in p: x  out p: x  sync x.go }
            transition taken { take x in q  out q: x  sync x.go  priority 1 }
            """));
  }

  @Test
  void anAddendOfMultiplicityZeroIsNotEvaluated() {
    assertAgrees(
        Models.parse(
            """
            kind K  net N : K { t: a -> a on go[0]   u: a -> a rate 2 on go[1] }
            place p : K   place none   init p: N[a]
            transition t {
              for k in 0..3  take x in p  sync x.go[mod(k, 2)] + count(none) * loop(N).stop
              in p: count(none) * loop(N)   out p: x + count(none) * (N || N) + count(none) * N[x - 2*a]
            }
            """));
  }
}

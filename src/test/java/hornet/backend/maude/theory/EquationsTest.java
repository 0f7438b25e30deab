package hornet.backend.maude.theory;

import static hornet.backend.maude.check.MaudeCheckTest.assertAgrees;

import hornet.testing.Models;
import org.junit.jupiter.api.Test;

/** The corners of the language that random models seldom reach, in real Maude. */
class EquationsTest {
  /** Each term is a state, which must be the engine's net to the last prime. */
  private static void assertSameNets(String declarations, String terms) {
    assertAgrees(
        Models.parse(
            declarations
                + " place start  place p : K  init start"
                + " transition make { in start  for z in {%s}  out p: z }".formatted(terms)));
  }

  /** Each term is a reward, which must have the engine's value. */
  private static void assertSameNumbers(String declarations, String... terms) {
    StringBuilder text = new StringBuilder(declarations);
    for (int i = 0; i < terms.length; i++) {
      text.append("\nreward r").append(i).append(" = ").append(terms[i]);
    }
    assertAgrees(Models.parse(text.toString()));
  }

  @Test
  void placesArePrimedAndGluedAsTheLanguageSays() {
    assertSameNets(
        """
        kind K { places own }
        net A : K { t: i -> m + m' + own   u: m + m' -> o   source i  sink o  places m''' }
        net B : K { t: o -> m'' rate 2   t: o -> i rate 3   u: m'' -> i   source o  sink i }
        net Own : K { t: own -> o }
        net Ring : K { t: r -> r   source r  sink r }
        net Open : K { t: a + b -> c + d }
        """,
        """
        A >> A, A >> A >> A, A >> B, B >> A, A >> Own, Own >> Own, A >> Ring, xor(A, 1, B, 1/3),
        xor(B, 0, B, 2), xor(Ring, 1, Ring, 2), xor(Ring, 1, A, 2), xor(A, 1, Own, 1), A || A,
        (A || B) || A, A || (B || A), loop(loop(A)), union(Open, A), union(A, Open), prefix(A, n),
        prefix(Open, -1/2), set_rate(B, t, 1), set_channel(B, t, c), remove(remove(A, t), u)
        """);
  }

  @Test
  void parallelOrdersItsEndsByCodePoint() {
    assertSameNets(
        """
        kind K
        net Z : K { t: z -> zz }          net E : K { t: é -> z }
        net High : K { t: "\uFFFD" -> a }      net Astral : K { t: "😀" -> aa }
        """,
        "Z || E, E || Z, High || Astral, Astral || High, Astral || Z, (Z || E) || High");
  }

  @Test
  void arithmeticIsExactAndKeepsItsGrouping() {
    assertSameNumbers(
        "const a = 7  const b = -2/3  def f(n) = -n  def yes = a > b",
        "a - b - 1",
        "a - (b - 1)",
        "a + b - 1 + a",
        "a / b / 2",
        "a / (b / 2) * 3",
        "2 ^ 3 ^ 2",
        "(2 ^ 3) ^ 2",
        "-a ^ 2",
        "(-a) ^ 2 - -a",
        "b ^ (-3) + 0 ^ 0 + (1/2) ^ (-1)",
        "(-1) ^ 3000001 + 1 ^ 3000000 + 0 ^ 3000000",
        "floor(b) + floor(-2) + abs(b) + f(f(b))",
        "min(a) + min(b, 0, a) + max(b, -1, -5)",
        "1e-30 + 123456789012345678901234567890.5",
        "if yes == (a == 7) and not not yes or a != 7 and false then 1 else 2",
        "if (yes or false) and not (yes and b > 0) then 1 else 2");
  }

  @Test
  void sumsNestAndSeeTheirParameters() {
    assertSameNumbers(
        """
        kind K
        net N : K { t: a -> b }   net M : K { t: source -> c rate 3   u: c -> sink   source c }
        place p, q : K
        init p: 2*N[a] + M[source]   init q: N[2*a]
        def above(n) = count(x in K: marks(x, a) >= n)
        def peers(x: K) = count(y in K: y == x and marks(y, sink) == marks(x, sink))
        label always = true   label stuck = deadlock and always
        label cut = truncated   label also = cut   label not_bare = cut or stuck
        transition idle { for b in {true, false, 1 < 2}  in q: x  out q: x  guard b and size(x) > 5 }
        """,
        "above(1) + above(2)",
        "sum(x in p: peers(x))",
        "sum(x in p: sum(y in q: marks(x, a) * marks(y, a)) + marks(x, source))",
        "if stuck then 1 else 0");
  }

  @Test
  void onlyTheWordTruncatedHoldsBeyondTheBounds() {
    assertAgrees(
        Models.parse(
            """
            place p
            transition add { out p  reward paid = 2  reward paid = 1/2 }
            bound count(p) <= 2
            label cut = truncated   label also = cut   label neither = cut or true
            reward paid = 1
            """));
  }

  @Test
  void aTermIsNoErrorWhereTheFiringRuleDoesNotNeedIt() {
    assertAgrees(
        Models.parse(
            """
            kind K
            net N : K { t: a -> b on go   z: a -> b rate 0 on zero   n: a -> b rate -1 on minus
                        never: c -> a rate -1   off: a -> c rate 0 }
            net Bare : K { places d }
            def bad(x: K) = 1 / rate(x, off)
            place p, q : K   place none_here
            init p: N[a]
            transition lazy  { in p: x  out q: x
                               guard (true or bad(x) > 0) and not (false and bad(x) > 0)
                               rate if rate(x, off) == 0 then 1 else bad(x) }
            transition few   { in p: 2*x  out q: x  guard bad(x) > 0 }
            transition black { in p: x  in none_here  out q: x  guard bad(x) > 0 }
            transition nopre { in p: x  out q: x  sync 2*x.go  rate bad(x) }
            transition idle  { in p: x  out q: set_rate(x, t, bad(x))  rate 0 }
            transition zero  { in p: x  out q: set_rate(x, t, bad(x))  sync x.zero  rate rate(x, n) }
            transition stays { in p: x  out q: Bare  sync x.minus }
            """));
  }

  @Test
  void equalTokensAndMarksAreIndividuals() {
    String model =
        """
        kind K  kind L
        net N : K { t: a -> b on go   u: a -> b rate 2 on go   v: b -> 0 rate 3 on go }
        net M : K { places a }
        net O : L { places a, b }
        place p, q : K   place r : L   place coins
        init p: 2*N[a] + N[2*a + b] + N   init r: O[a]   init coins: 100000
        transition deal { in p: 3*x  in r: y  in coins: 60000  out q: 2*x + M  out r: 2*y  sync 2*x.go }
        """;
    assertAgrees(Models.parse(model.replace("100000", "100").replace("60000", "60")));
    assertAgrees(Models.parse(model.replace("60000", "99999") + "rates per token"));
  }

  @Test
  void aDrawnNetMayHaveParametersAndFindsItsEnds() {
    assertSameNets(
        """
        kind K
        net W(n, r) : K { t: n*a + a -> (2 - n)*b rate r   u: n*b -> n*c }
        net Empty : K { }
        """,
        "W(0, 1), W(1, 1/2), W(2, 0), loop(W(1, 2)), Empty");
  }

  @Test
  void anEmptyModelHasOneState() {
    assertAgrees(Models.parse("place p"));
  }
}

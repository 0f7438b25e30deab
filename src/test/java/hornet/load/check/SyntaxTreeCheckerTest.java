package hornet.load.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.load.ModelFiles;
import hornet.load.ModelOverrides;
import hornet.model.Model;
import hornet.model.NetLegend;
import hornet.testing.Models;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SyntaxTreeCheckerTest {
  private static final String BASE =
      """
      kind K  kind L  net Worker : K { work: fresh -> tired }  net M : L { t: a -> b }
      place floor : K  place other : L  place coin
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          transition t { in flor: x } # unknown place 'flor'; did you mean 'floor'?
          transition t { in floor: Wroker } # unknown name 'Wroker'; did you mean 'Worker'?
          transition t { in floor: x  out floor: y } # unknown name 'y'
          transition t { in floor: x || y } # unknown name 'x'; a variable that does not stand alone on an in arc needs a 'for'
          transition t { in floor: remove(x, work) } # needs a 'for'
          transition t { in floor: worker || Worker } # did you mean 'Worker'?
          transition t { in floor: x  out other: x } # expected a net of kind L, but 'x' is a net of kind K
          transition t { in floor: x  in other: x } # expected a net of kind L
          transition t { in floor } # 'floor' holds nets
          transition t { in coin: Worker } # expected a number, but 'Worker' is a net
          transition t { in floor: x  guard marks(x, fresh) > 0 } # only a variable of take
          def f(x: K) = marks(x, fresh)  transition t { in floor: x  rate f(x) } # only a variable of take
          def busy = deadlock  transition t { guard busy } # a transition cannot use 'deadlock'
          transition t { for n in 1..2  priority n } # cannot depend on a transition's variables
          transition t { in coin: 1/2 } # must be a natural number
          transition t { out floor: Worker*2 } # a multiplicity comes first
          transition t { guard true  guard false } # only one guard
          transition t { for n in 1..m  for m in 1..2 } # unknown name 'm'
          transition t { in floor: x  sync x } # expected a net and a channel
          transition t { }  transition t { } # declared twice
          transition t { rate remove(Worker) } # 'remove' takes 2 arguments, not 1
          const a = b  const b = a + 1 # 'a' is defined in terms of itself: a -> b -> a
          const a = max(1 2) # expected ')', but found '2'
          label l = count(coin  const a = 1 # expected ')', but found 'const'
          const a = if true then 1  place q # expected 'else', but found 'place'
          init floor: Worker[fresh +] # expected an expression, but found ']'
          const a = 1 / 0 # division by zero
          const a = 2 ^ (10 ^ 9) # limit of 10000 digits
          const a = 2 ^ 0.5 # not a whole number
          def d = Worker # a def is a number or a condition
          net X : L = Worker # expected a net of kind L
          net X : Q { } # unknown kind 'Q'
          init floor: Worker[frsh] # no place 'frsh'; did you mean 'fresh'?
          init floor: Worker[initial] # this net has none
          init floor: Worker || Worker[fresh] # (M || N)[source]
          init coin: 2  bound count(coin) <= 1 # the initial state breaks this bound
          bound x in K: count(floor) < 2 # a bound cannot depend on the state
          label l = count(x in coin: true) > 0 # holds black tokens
          label l = 3 # expected a condition, but this is a number
          reward steps = 1  property p = R{step}=? [ S ] # did you mean 'steps'?
          property p = P=? [ F<=(1 - 2) true ] # cannot be negative
          mape -1 # cannot be negative
          rates per token  rates per event # only one 'rates per'
          time discrete  time continuous # only one 'time'
          place q[1/2] # must be a whole number, not 1/2
          place q[1]  init q[2] # unknown place 'q[2]'; did you mean 'q[1]'?
          for i in 1..2 { place q } # declared twice
          for i in 1..2 { const c = i } # move this 'const' out of it
          for i in 1..count(coin) { place q[i] }  init q[1] # the system net is fixed
          place q[1]  transition t { for k in 1..1  in q[k] } # the system net is fixed
          place q[1] : K  transition t { for k in 1..1  take x in q[k] } # the system net is fixed
          place q[1]  transition t { for k in 1..1  for i in 1..k { in q[i] } } # the system net is fixed
          place q[1]  def f(i) = count(q[i])  transition t { for k in 1..1  rate f(k) } # the system net is fixed
          place q[1]  label l = sum(i in 1..count(coin): count(q[1 + 0 * i])) > 0 # the system net is fixed
          net G(x: K) : K { for i in 1..size(x) { places w[i] } } # parameters that are numbers
          net G(x: K) : K { t: sum(i in 1..size(x): w[i]) -> 0 } # parameters that are numbers
          for i in 1..(if deadlock then 1 else 2) { init coin } # the system net is fixed
          transition t { for i in 1..2 { guard true } } # holds only in, out, sync
          transition t { take x in coin } # black tokens, which have no marks
          transition t { take x in floor  take x in floor } # declared twice
          transition t { take x in floor  out floor: loop(x) } # say which marks it gets
          transition t { take x in floor  out other: M[x] } # whose marks cannot go to a net of kind L
          transition t { in floor: count(coin) * x } # its multiplicity must be constant
          transition t { in floor: Worker[fresh] } # a marking can follow only
          transition t { out floor: Worker - Worker } # only a marking
          transition t { out coin: if truncated then 1 else 2 } # cannot use 'truncated'
          transition t { priority 1/2 } # a priority must be a natural number
          transition t { rate Max[1, 2] } # a call is written max(...)
          net X : K { t: a -> b  servers 1  servers 2 } # only one 'servers'
          net X : K { t: a -> b  servers -1 } # a number of servers must be a natural number
          net X : K { t: a -> b  rate count(coin) } # cannot depend on the state
          net X : K = set_priority(Worker, work, 1/2) # a priority must be a natural number
          init floor: Worker[fresh - 2*fresh] # the total of marks on 'fresh' must be a natural number
          """)
  void namesTheCause(String text, String cause) {
    BadInputException error =
        catchThrowableOfType(BadInputException.class, () -> Models.parse(BASE + text));
    assertThat(error.diagnostics()).singleElement().asString().contains(":3:", cause);
  }

  @Test
  void pointsAUserOfGreatSpnToCount() {
    assertThatThrownBy(() -> Models.parse("place a  transition t { rate Max[#a,1] }"))
        .hasMessageContaining("depends on the marking, write count(a)");
    assertThatThrownBy(() -> Models.parse("#a comment")).hasMessageContaining("begins with //");
  }

  @Test
  void reportsEveryIndependentErrorWithItsLineAndACaret() {
    assertThatThrownBy(
            () ->
                Models.parse(
                    """
                    const limit = 3
                    const half = limt / 2
                    const follows = half + 1
                    transition t { in nowhere }
                    """))
        .hasMessage(
            """
            model.hornet:2:14: error: unknown name 'limt'; did you mean 'limit'?
              const half = limt / 2
                           ^
            model.hornet:4:19: error: unknown place 'nowhere'
              transition t { in nowhere }
                                ^""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          transition t { take x in floor  out coin } # no other clause names 'x'
          transition t { take x in floor  out floor: x[frsh] } # has a place 'frsh'; did you mean 'fresh'?
          net C : K { t: a -> b  rate 3  on go }  transition t { sync C.go  priority 1 } # rate becomes a weight
          net C : K { t: a -> b  priority 1  on go }  transition t { sync C.go  rate 2 } # rate becomes a weight
          net C : K { t: a -> b on go }  transition t { sync set_priority(C, t, 1).go } # rate becomes a weight
          net C : K { t[1]: a -> b }  def d = sum(i in 1..2: rate(C, t[i])) # has a transition 't[2]'
          init floor: (Worker || Worker)[source] # with itself gives one copy
          mape 2 # should lie in (0, 1]
          mape 0 # should lie in (0, 1]
          mape 1/2  def d(k) = k > 0 and k < 5  transition t { guard d(1) }  transition u { guard 1 > 0 } # 'd' counts 1
          mape 1/2  label l = count(coin) > 0  transition t { guard l }  transition u { guard 1 > 0 } # 'l' counts 0
          transition t { in floor: x  sync x.go } # no net of kind K offers the channel 'go'
          net C : K { t: a -> b on go } # no sync calls the channel 'go'
          def r = rate(Worker, wrok) # no net of kind K has a transition 'wrok'; did you mean 'work'?
          def r = rate(Worker, t) # no net of kind K has a transition 't'
          reward r = sum(x in K: marks(x, tird)) # has a place 'tird'; did you mean 'tired'?
          net C : K = Worker || set_rate(Worker, work, 2) # common places fresh, tired
          property p = P=? [ F truncated or deadlock ] # only the bare word
          """)
  void warnsOfLikelyMistakes(String text, String warning) {
    assertThat(warnings(BASE + text)).singleElement().asString().contains("warning", warning);
  }

  @Test
  void refusesDefinitionsThatWouldTakeForEverToEvaluate() {
    String doubling = "def f%d(n) = f%2$d(n) + f%2$d(n + 1)\n";
    String choosing = "def f%d(n) = if n > 0 then f%2$d(n) else f%2$d(n + 1)\n";

    assertThatThrownBy(() -> Models.parse(tower(doubling))).hasMessageContaining("operations");
    assertThat(Models.parse(tower(choosing)).definitions()).hasSize(62);
  }

  private static String tower(String level) {
    return IntStream.rangeClosed(1, 60)
        .mapToObj(i -> level.formatted(i, i - 1))
        .collect(Collectors.joining("", "def f0(n) = n  const c = f60(1)\n", ""));
  }

  @Test
  void namesThatOperatorsMakeGiveNoWarning() {
    assertThat(
            warnings(
                BASE
                    + """
                    net C : K = set_channel(loop(Worker || prefix(Worker, a)), restart, go)
                    transition t { sync C.go  guard has(C, fork) }
                    reward r = sum(x in K: marks(x, tired'') + marks(x, "a.fresh") + marks(x, sink))
                    """))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("hornet.testing.Models#examples")
  void theExamplesHaveNoWarnings(String example) {
    List<Diagnostic> warnings = new ArrayList<>();
    ModelFiles.load(Path.of("examples", example + ".hornet"), ModelOverrides.NONE, warnings::add);
    assertThat(warnings).allMatch(warning -> warning.severity() == Diagnostic.Severity.NOTE);
  }

  @Test
  void keywordsAreSoftAndDeclarationsComeInAnyOrder() {
    Model model =
        Models.parse(
            """
            init in: rate*net[source + 2*(on + end)] + net  init in: net[0]  init place
            const rate = max  const max = 2
            net net : kind { rate: source -> on rate rate  on: on -> end  sink: end -> not }
            place in : kind  place place  kind kind
            transition transition { in in: for  out in: for  in place  rate rate }
            """);
    assertThat(new NetLegend(model).state(model.initialState()))
        .isEqualTo("in: 2*net[] + 2*net[2*end + 2*on + source]; place: 1");
    assertThat(model.transitions().get(0).inputs()).hasSize(2);
  }

  @Test
  void namesAreComparedInNormalForm() {
    assertThat(Models.parse("place \"caf\u00e9\"  init cafe\u0301").initialState().tokens().size())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          in floor: x  out floor: (1 + 1)*x + x  out coin: 2 + 3 # 0
          in floor: x  guard not (size(x) > -1) # 4
          in floor: x  out floor: if big(x) then x >> x else Worker # 3
          for a in {Worker >> Worker}  in floor: a || a  sync loop(a).go  rate 1 + 1 # 1
          """)
  void countsTheOperatorsInGuardAndArcs(String clauses, int complexity) {
    String text = BASE + "def big(x: K) = size(x) > 1 + 1  transition t { " + clauses + " }";
    assertThat(Models.parse(text).transitions().get(0).complexity()).isEqualTo(complexity);
  }

  private static List<Diagnostic> warnings(String text) {
    List<Diagnostic> warnings = new ArrayList<>();
    ModelFiles.parse(Path.of("model.hornet"), text, warnings::add)
        .model(ModelOverrides.NONE, warnings::add);
    return warnings;
  }
}

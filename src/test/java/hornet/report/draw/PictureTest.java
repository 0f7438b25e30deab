package hornet.report.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.LimitException;
import hornet.chain.TimeDomain;
import hornet.model.Model;
import hornet.report.draw.Diagram.Arc;
import hornet.testing.Models;
import hornet.testing.Svg;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PictureTest {
  private static final String ODD_NAMES =
      """
      kind K
      net N : K { "</text><script>": "a&lt;" -> "back\\" }
      place "\u0007bell" : K
      init "\u0007bell": N["a&lt;"]
      """;

  private static final String IMMEDIATE =
      """
      kind K
      net N : K { work: a -> b  unless 2*b  servers all }
      place p, q, r : K
      transition move { take x in p  out q: x  priority 2 }
      transition stay { take x in p  out r: x  priority 2  rate 3 }
      transition back { take x in q  out p: x  rate 5 }
      init p: N[a]
      """;

  @Test
  void showsInscriptionsNetTokensAndWhatTheyName() {
    List<String> texts = Svg.parse(Picture.of(Models.example("adaptive-orders")).svg()).texts();

    assertThat(texts)
        .containsSequence(
            "add_checks", "for n in 1..2", "guard not has(x, inspect)", "rate gamma^3")
        .containsSequence("ship", "rate 2")
        .contains("xor(x, 1, Express, 4)", "Basic on monitor", "net Check", "gamma = 0.6")
        .doesNotContain("net Basic");
  }

  @Test
  void arcsPointTheWayTheModelSays() {
    Picture picture = Picture.of(Models.example("split-and-merge"));

    assertThat(arcs(picture.main()))
        .contains("whole -x-> split", "split -Office-> right", "left <-x-> audit")
        .hasSize(8);
    assertThat(arcs(picture.insets().get(0).diagram()))
        .contains("desk -2-> experiment", "experiment --> desk", "experiment --> bench");
  }

  @Test
  void equalNetTokensShareAnInsetAndEachMarkIsADot() {
    Svg svg = Svg.parse(Picture.of(Models.example("twin-tokens")).svg());

    assertThat(svg.texts()).containsOnlyOnce("2 × W on floor", "W on floor");
    assertThat(svg.all("circle", "fill", "#000")).as("the bell, one mark, two marks").hasSize(4);
    assertThat(svg.all("circle", "fill", NodeShapes.TOKEN_BLUE))
        .as("3 tokens, 2 insets")
        .hasSize(5);
  }

  @Test
  void netTokensGoByLettersWhichNobodyReadsAsACount() {
    assertThat(Svg.parse(Picture.of(Models.example("twin-tokens")).svg()).texts())
        .filteredOn(text -> text.length() == 1)
        .contains("A", "B")
        .doesNotContain("1");
    assertThat(List.of(26, 27, 53)).map(ObjectNetInset::letters).containsExactly("Z", "AA", "BA");
  }

  @Test
  void showsTakenTokensInhibitorsServersAndPriorities() {
    Picture picture = Picture.of(Models.parse(IMMEDIATE));

    assertThat(arcs(picture.main())).contains("p -take x-> move", "move -x-> q");
    assertThat(picture.insets().get(0).diagram().arcs())
        .filteredOn(arc -> arc.heads() == Diagram.Heads.CIRCLE)
        .singleElement()
        .extracting(arc -> describe(arc, picture.insets().get(0).diagram()))
        .isEqualTo("b -2-> work");
    assertThat(Svg.parse(picture.svg()).texts()).contains("servers all", "priority 2");
    assertThat(picture.dot()).contains("arrowhead=odot");
  }

  @Test
  void aChainShowsItsInitialDistributionAndTheWayThroughVanishingStates() {
    Picture picture = Picture.of(Models.explore(Models.parse(IMMEDIATE)), TimeDomain.CONTINUOUS);

    assertThat(Svg.parse(picture.svg()).texts()).contains("initial with 1/4", "initial with 3/4");
    assertThat(arcs(picture.main())).contains("q: N[a] -back, stay 15/4-> r: N[a]");
  }

  @Test
  void aChainHasProbabilitiesOrRates() {
    Model model = Models.example("product-rule");

    assertThat(arcs(Picture.of(Models.explore(model), TimeDomain.DISCRETE).main()))
        .contains("start: N[ready] -a with r 1/6-> did_a: N[did_r]")
        .contains("did_a: N[did_r] -1-> did_a: N[did_r]")
        .hasSize(8);
    assertThat(arcs(Picture.of(Models.explore(model), TimeDomain.CONTINUOUS).main()))
        .contains("start: N[ready] -a with r 10-> did_a: N[did_r]")
        .hasSize(4);
  }

  @Test
  void aRoundedRateSaysSo() {
    Model model =
        Models.parse(
            "kind K net N : K { s: a -> a rate (1/3)^30  t: a -> a rate 1e40 } place p : K init p: N");

    assertThat(Svg.parse(Picture.of(model).svg()).texts()).contains("rate ≈4.857e-15", "rate 1e40");
  }

  @Test
  void namesStayText() {
    Picture picture = Picture.of(Models.parse(ODD_NAMES));

    assertThat(Svg.parse(picture.svg()).texts())
        .contains("</text><script>", "a&lt;", "back\\", "\uFFFDbell");
    assertThat(picture.dot())
        .contains("label=\"a&amp;lt;\\nsource\\n●\"", "label=\"back\\\\\\nsink\"");
  }

  @Test
  void aLongNameIsBrokenAndLosesNothing() {
    String name = "größe".repeat(40);

    List<String> lines = Svg.parse(Picture.of(Models.parse("place " + name)).svg()).texts();

    assertThat(lines).hasSizeGreaterThan(3);
    assertThat(String.join("", lines)).isEqualTo(name);
  }

  @Test
  void aModelWithoutNodesIsAnEmptyPicture() {
    assertThat(Svg.parse(Picture.of(Models.parse("kind K")).svg()).texts()).isEmpty();
  }

  @Test
  void whatIsTooLargeForSvgIsStillWrittenAsDot() {
    Picture picture =
        Picture.of(
            Models.parse(
                IntStream.range(0, 1001)
                    .mapToObj(i -> "place p" + i)
                    .collect(Collectors.joining(" "))));

    assertThatThrownBy(picture::svg)
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("1001");
    assertThat(picture.dot()).contains("label=\"p1000\"");
  }

  private static List<String> arcs(Diagram diagram) {
    return diagram.arcs().stream().map(arc -> describe(arc, diagram)).toList();
  }

  private static String describe(Arc arc, Diagram diagram) {
    return diagram.nodes().get(arc.from()).text().lines().get(0).text()
        + (arc.isTwoWay() ? " <-" : " -")
        + arc.label().lines().stream().map(TextBlock.Line::text).collect(Collectors.joining(" "))
        + "-> "
        + diagram.nodes().get(arc.to()).text().lines().get(0).text();
  }
}

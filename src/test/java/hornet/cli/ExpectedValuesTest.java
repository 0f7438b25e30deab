package hornet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hornet.testing.Cli;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The examples against the values of a separate, brute-force implementation of the language. The
 * cluster's answers are those of PRISM on its own model of it.
 */
class ExpectedValuesTest {
  static Stream<Named<JsonNode>> cases() throws IOException {
    return new ObjectMapper()
        .readTree(ExpectedValuesTest.class.getResourceAsStream("/expected.json"))
        .valueStream()
        .map(one -> Named.of(one.get("model").asText() + " " + one.get("const"), one));
  }

  static Stream<Named<JsonNode>> casesWithComplexity() throws IOException {
    return cases().filter(one -> one.getPayload().has("complexity"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void bothEnginesFindTheSize(JsonNode expected) {
    for (String engine : List.of("fast", "reference")) {
      JsonNode census = ask("explore", expected, "--engine", engine);
      for (String key : List.of("states", "transitions", "deadlocks", "nets", "truncated")) {
        assertThat(census.required(key)).as(engine + " " + key).isEqualTo(expected.required(key));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("casesWithComplexity")
  void checkFindsTheComplexity(JsonNode expected) {
    assertThat(ask("check", expected).get("complexity")).isEqualTo(expected.get("complexity"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void analyseFindsTheAnswers(JsonNode expected) {
    JsonNode results = ask("analyse", expected).get("results");
    for (var property : expected.get("results").properties()) {
      for (String key : List.of("value", "cut")) {
        double wanted = number(property.getValue(), key);
        assertThat(number(results.required(property.getKey()), key))
            .as(property.getKey() + " " + key)
            .isCloseTo(wanted, within(expected.path("tolerance").asDouble(1e-8) * wanted + 1e-15));
      }
    }
  }

  private static double number(JsonNode answer, String key) {
    assertThat(answer.required(key).isNumber()).as("%s of %s is a number", key, answer).isTrue();
    return answer.get(key).doubleValue();
  }

  private static JsonNode ask(String command, JsonNode expected, String... options) {
    List<String> line =
        new ArrayList<>(List.of(command, "examples/" + expected.get("model").asText(), "--json"));
    line.addAll(List.of(options));
    expected
        .get("const")
        .forEachEntry((name, value) -> line.add("--const=" + name + "=" + value.asText()));
    return Cli.run(line.toArray()).json();
  }
}

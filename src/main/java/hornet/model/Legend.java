package hornet.model;

import static java.util.stream.Collectors.joining;

import hornet.base.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Names nets, so that states can be written on one line. A net that the model declares goes by its
 * name there; any other is called {@code Kind#1}, {@code Kind#2} and so on as it is met, and {@link
 * #lines} spells those out.
 */
public final class Legend {
  private final Map<Net, String> declared = new HashMap<>();
  private final Map<Net, String> numbered = new LinkedHashMap<>();

  public Legend(Model model) {
    Evaluator evaluator = new Evaluator();
    for (Definition net : model.definitions(Definition.Role.NET)) {
      if (net.isClosed()) {
        declared.putIfAbsent(evaluator.net(net.body(), Binding.EMPTY), Notation.name(net.name()));
      }
    }
  }

  public String net(Net net) {
    String name = declared.get(net);
    return name != null
        ? name
        : numbered.computeIfAbsent(
            net, n -> Notation.name(n.kind().name()) + "#" + (numbered.size() + 1));
  }

  /** As {@code N[a + 2*b]}, without the system place. */
  public String token(NetToken token) {
    String marks = token.marking().isEmpty() ? "" : Notation.marking(token.marking());
    return net(token.net()) + "[" + marks + "]";
  }

  /** As {@code floor: 2*W[fresh] + W[tired]; bell: 1}. */
  public String state(State state) {
    StringJoiner places = new StringJoiner("; ");
    for (SystemPlace place : state.tokens().map(NetToken::place).support()) {
      Multiset<NetToken> tokens = state.on(List.of(place));
      String content =
          place.isBlack() ? Long.toString(tokens.size()) : tokens.toString(this::token);
      places.add(Notation.name(place.name()) + ": " + content);
    }
    return places.setEmptyValue(state.isTruncated() ? "truncated" : "empty").toString();
  }

  /** As {@code x = N, n = 2}. */
  public String binding(Binding binding) {
    return binding.entries().stream()
        .map(entry -> Notation.name(entry.variable()) + " = " + value(entry.value()))
        .collect(joining(", "));
  }

  public String value(Value value) {
    if (value instanceof Net net) {
      return net(net);
    }
    if (value instanceof NetToken token) {
      return token(token);
    }
    if (value instanceof Value.Numeral numeral) {
      return numeral.number().toReadableString();
    }
    return value instanceof Value.Truth truth
        ? Boolean.toString(truth.holds())
        : Notation.name(value.asName());
  }

  /** A line {@code Kind#1 = { ... }} for each net that was given a number. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    numbered.forEach((net, name) -> lines.add(name + " = " + net));
    return lines;
  }
}

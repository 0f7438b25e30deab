package hornet.model;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Suppliers;
import hornet.base.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names nets, so that states can be written on one line. A net that the model declares goes by its
 * name there, or by its call, as {@code Part(2)}; any other is called {@code Kind#1}, {@code
 * Kind#2} and so on as it is met, and {@link #lines} spells those out.
 */
public final class NetLegend {
  /** How many numbered nets {@link #takeLines} remembers. */
  private static final int REMEMBERED = 10_000;

  private final Map<Net, String> declared = new LinkedHashMap<>();
  private final Map<Net, String> numbered = new HashMap<>();
  private final List<Net> unexplained = new ArrayList<>();
  private long lastNumber;
  private @Nullable Net lastAsked;
  private @Nullable String lastName;
  private final Supplier<Map<Net, String>> called;

  public NetLegend(Model model) {
    called = Suppliers.memoize(() -> new CalledNets(model, declared).names());
    TermEvaluator evaluator = new TermEvaluator();
    for (Definition net : model.definitions(Definition.Role.NET)) {
      if (net.isClosed()) {
        declared.putIfAbsent(
            evaluator.net(net.body(), VariableBinding.EMPTY), ModelNotation.identifier(net.name()));
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // comparing a large net with its equal takes long
  public String net(Net net) {
    if (net != lastAsked) {
      lastName = declared.containsKey(net) ? declared.get(net) : called.get().get(net);
      lastAsked = net;
    }
    return lastName != null ? lastName : numbered.computeIfAbsent(net, this::number);
  }

  private String number(Net net) {
    unexplained.add(net);
    return ModelNotation.identifier(net.kind().name()) + "#" + ++lastNumber;
  }

  /** As {@code N[a + 2*b]}, without the system place. */
  public String token(NetToken token) {
    String marks = token.marking().isEmpty() ? "" : ModelNotation.marking(token.marking());
    return net(token.net()) + "[" + marks + "]";
  }

  /** As {@code floor: 2*W[fresh] + W[tired]; bell: 1}. */
  public String state(State state) {
    StringJoiner places = new StringJoiner("; ");
    for (SystemPlace place : state.tokens().map(NetToken::place).support()) {
      Multiset<NetToken> tokens = state.on(List.of(place));
      String content =
          place.isBlack() ? Long.toString(tokens.size()) : tokens.toString(this::token);
      places.add(ModelNotation.name(place.name()) + ": " + content);
    }
    return places.setEmptyValue(state.isTruncated() ? "truncated" : "empty").toString();
  }

  /** As {@code x = N, n = 2}. */
  public String binding(VariableBinding binding) {
    return binding.entries().stream()
        .map(entry -> ModelNotation.name(entry.variable()) + " = " + value(entry.value()))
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
        : ModelNotation.name(value.asName());
  }

  /** A line {@code Kind#1 = ...} for each net that was given a number. */
  public List<String> lines() {
    return unexplained.stream().map(net -> numbered.get(net) + " = " + explain(net)).toList();
  }

  /**
   * The lines for the nets met since the last call, for text without end. So that memory stays
   * flat, a net met long ago may get a new number.
   */
  public List<String> takeLines() {
    List<String> lines = lines();
    unexplained.clear();
    if (numbered.size() > REMEMBERED) {
      numbered.clear();
    }
    return lines;
  }

  private String explain(Net net) {
    return Stream.concat(declared.entrySet().stream(), called.get().entrySet().stream())
        .flatMap(base -> changes(base.getKey(), net).map(c -> base.getValue() + " " + c).stream())
        .findFirst()
        .orElseGet(net::toString);
  }

  /** As {@code with a at 73, without b}, if rates and removals are all that sets the net apart. */
  private static Optional<String> changes(Net base, Net net) {
    if (!base.places().equals(net.places())) {
      return Optional.empty();
    }
    StringJoiner changes = new StringJoiner(", ");
    Net changed = base;
    for (String name :
        base.transitions().stream().map(ObjectTransition::name).distinct().toList()) {
      if (!net.hasTransition(name)) {
        changes.add("without " + ModelNotation.name(name));
        changed = NetAlgebra.remove(changed, name);
      } else if (!net.rate(name).equals(base.rate(name))) {
        changes.add(
            "with " + ModelNotation.name(name) + " at " + net.rate(name).toReadableString());
        changed = NetAlgebra.setRate(changed, name, net.rate(name));
      }
    }
    return changed.equals(net) ? Optional.of(changes.toString()) : Optional.empty();
  }
}

package hornet.backend.greatspn.formula;

import hornet.flat.term.FlatTerm;
import hornet.model.ModelNotation;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The constants that keep their names. One that GreatSPN cannot read in some formula stands as its
 * value in all of them, since setting it would otherwise change only a part of the net.
 */
public final class GspnParameters {
  /** A formula cannot be written with this constant in it. */
  public static final class Unwritable extends RuntimeException {
    private final transient FlatTerm.Parameter parameter;

    public Unwritable(FlatTerm.Parameter parameter, String why) {
      super(why, null, false, false);
      this.parameter = parameter;
    }

    public FlatTerm.Parameter parameter() {
      return parameter;
    }
  }

  private final Map<String, FlatTerm.Parameter> kept = new LinkedHashMap<>();
  private final Map<String, String> identifiers = new HashMap<>();
  private final Set<String> used = new HashSet<>();

  public GspnParameters(List<FlatTerm.Parameter> named, UnaryOperator<String> naming) {
    named.forEach(parameter -> kept.put(parameter.name(), parameter));
    named.stream()
        .sorted(Comparator.comparing(parameter -> !parameter.isOpen()))
        .forEach(p -> identifiers.put(p.name(), naming.apply(p.name())));
  }

  public boolean isNamed(FlatTerm.Parameter parameter) {
    return kept.containsKey(parameter.name());
  }

  /** Its name in a formula. From now on it is declared. */
  public String use(FlatTerm.Parameter parameter) {
    used.add(parameter.name());
    return identifier(parameter);
  }

  public List<String> legend() {
    return inUse().map(p -> identifier(p) + " = " + meaning(p)).toList();
  }

  /** A warning for each open constant that the user cannot set under its own name. */
  public List<String> renamings() {
    return inUse()
        .filter(p -> p.isOpen() && !identifier(p).equals(p.name()))
        .map(
            p ->
                "GreatSPN does not allow the name %s, so the open constant is called %s"
                    .formatted(ModelNotation.name(p.name()), identifier(p)))
        .toList();
  }

  /** Those that the net must declare. */
  public Stream<FlatTerm.Parameter> inUse() {
    return kept.values().stream().filter(p -> p.isOpen() || used.contains(p.name()));
  }

  public String identifier(FlatTerm.Parameter parameter) {
    return Objects.requireNonNull(identifiers.get(parameter.name()));
  }

  private String meaning(FlatTerm.Parameter parameter) {
    String constant = "the constant " + ModelNotation.name(parameter.name());
    String value = parameter.value().toReadableString();
    String option = (parameter.isWhole() ? "-mpar " : "-rpar ") + identifier(parameter);
    return parameter.isOpen()
        ? "%s, left open: set it as in DSPN-Tool %s %s".formatted(constant, option, value)
        : constant;
  }
}

package hornet.load.check;

import static java.util.stream.Collectors.joining;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.DeclarationSyntax.Defining;
import hornet.load.syntax.ModelSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Definition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The constants, defs, nets and labels. Each is checked when it is first needed, so that they may
 * come in any order. A name may stand for one definition with parameters and one without. A
 * declaration whose parameters decide its shape gives one definition for each of their values.
 */
final class DefinitionTable {
  /** The longest chain of definitions that wait for each other. */
  static final int MAX_CHAIN = 1000;

  /** What checking a declaration gave, with values for some of its parameters. */
  sealed interface Outcome {}

  /** The parameters that lead to an index of a system place go by their positions. */
  record Checked(Definition definition, Set<Integer> systemIndices) implements Outcome {}

  /** The parameter at this position is an index or the end of a range. */
  record NeedsValue(int parameter) implements Outcome {}

  /** The value of the parameter at a position. */
  record Argument(int parameter, Rational value) {}

  private final ErrorCollector problems;
  private final BiFunction<Defining, List<Argument>, Outcome> checker;
  private final List<Defining> declared;
  private final Namespace<Defining> plain;
  private final Namespace<Defining> parametrised;
  private final IdentityHashMap<Defining, Map<List<Argument>, Optional<Outcome>>> results =
      new IdentityHashMap<>();
  private final List<Definition> inOrderOfUse = new ArrayList<>();
  private final List<WrittenName> waiting = new ArrayList<>();

  DefinitionTable(
      ModelSyntax specification,
      ErrorCollector problems,
      BiFunction<Defining, List<Argument>, Outcome> checker) {
    this.problems = problems;
    this.checker = checker;
    this.declared = specification.all(Defining.class);
    this.plain = new Namespace<>("name", problems);
    this.parametrised = new Namespace<>("name", problems);
    declared.forEach(d -> (d.parameters().isEmpty() ? plain : parametrised).declare(d.name(), d));
  }

  void checkAll() {
    declared.forEach(declaration -> resolve(declaration, List.of()));
  }

  /** All that have been checked and have no error, each after those that it uses. */
  List<Definition> checked() {
    return List.copyOf(inOrderOfUse);
  }

  /** The declaration that a name means, with or without arguments after it. */
  Optional<Defining> find(WrittenName name, boolean isCalled) {
    Optional<Defining> declaration =
        (isCalled ? parametrised : plain)
            .find(name.text())
            .or(() -> (isCalled ? plain : parametrised).find(name.text()));
    if (declaration.isPresent() && waiting.contains(declaration.get().name())) {
      throw cycle(name, declaration.get().name());
    }
    if (waiting.size() >= MAX_CHAIN) {
      throw new BadInputException(
          name.position(), "definitions nest deeper than the limit of " + MAX_CHAIN);
    }
    return declaration;
  }

  /** The arguments are those that earlier outcomes asked for, in that order. */
  Outcome outcome(Defining declaration, List<Argument> arguments) {
    return resolve(declaration, arguments).orElseThrow(ErrorCollector::alreadyReported);
  }

  boolean takesParameters(String name) {
    return parametrised.find(name).isPresent();
  }

  /** Whether the name is declared without parameters. */
  boolean declaresPlain(String name) {
    return plain.find(name).isPresent();
  }

  boolean isConstant(String name) {
    return plain.find(name).filter(DeclarationSyntax.Const.class::isInstance).isPresent();
  }

  /** Whether the name means something where a net may stand. */
  boolean declaresValue(String name) {
    return plain.find(name).filter(d -> !(d instanceof DeclarationSyntax.Label)).isPresent();
  }

  Set<String> names() {
    Set<String> names = new HashSet<>(plain.names());
    names.addAll(parametrised.names());
    return names;
  }

  private Optional<Outcome> resolve(Defining declaration, List<Argument> arguments) {
    Map<List<Argument>, Optional<Outcome>> known =
        results.computeIfAbsent(declaration, d -> new HashMap<>());
    Optional<Outcome> result = known.get(arguments);
    if (result == null) {
      waiting.add(declaration.name());
      result =
          problems.attempt(
              declaration.name().position(), () -> checker.apply(declaration, arguments));
      waiting.remove(waiting.size() - 1);
      known.put(arguments, result);
      if (result.orElse(null) instanceof Checked checked) {
        inOrderOfUse.add(checked.definition());
      }
    }
    return result;
  }

  private BadInputException cycle(WrittenName use, WrittenName first) {
    String chain =
        waiting.stream()
            .dropWhile(n -> !n.equals(first))
            .map(WrittenName::text)
            .collect(joining(" -> "));
    return new BadInputException(
        use.position(), use + " is defined in terms of itself: " + chain + " -> " + use.text());
  }
}

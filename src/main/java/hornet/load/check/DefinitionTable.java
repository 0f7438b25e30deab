package hornet.load.check;

import static java.util.stream.Collectors.joining;

import hornet.base.BadInputException;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.DeclarationSyntax.Defining;
import hornet.load.syntax.ModelSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Definition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The constants, defs, nets and labels. Each is checked when it is first needed, so that they may
 * come in any order. A name may stand for one definition with parameters and one without.
 */
final class DefinitionTable {
  /** The longest chain of definitions that wait for each other. */
  static final int MAX_CHAIN = 1000;

  private final ErrorCollector problems;
  private final Function<Defining, Definition> checker;
  private final List<Defining> declared;
  private final Namespace<Defining> plain;
  private final Namespace<Defining> parametrised;
  private final IdentityHashMap<Defining, Optional<Definition>> results = new IdentityHashMap<>();
  private final List<Definition> inOrderOfUse = new ArrayList<>();
  private final List<WrittenName> waiting = new ArrayList<>();

  DefinitionTable(
      ModelSyntax specification, ErrorCollector problems, Function<Defining, Definition> checker) {
    this.problems = problems;
    this.checker = checker;
    this.declared = specification.all(Defining.class);
    this.plain = new Namespace<>("name", problems);
    this.parametrised = new Namespace<>("name", problems);
    declared.forEach(d -> (d.parameters().isEmpty() ? plain : parametrised).declare(d.name(), d));
  }

  /** All that have no error, each after those that it uses. */
  List<Definition> checkAll() {
    declared.forEach(this::resolve);
    return List.copyOf(inOrderOfUse);
  }

  /** The definition that a name means, with or without arguments after it. */
  Optional<Definition> find(WrittenName name, boolean isCalled) {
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
    return declaration.map(d -> resolve(d).orElseThrow(ErrorCollector::alreadyReported));
  }

  boolean takesParameters(String name) {
    return parametrised.find(name).isPresent();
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

  private Optional<Definition> resolve(Defining declaration) {
    Optional<Definition> result = results.get(declaration);
    if (result == null) {
      waiting.add(declaration.name());
      result = problems.attempt(declaration.name().position(), () -> checker.apply(declaration));
      waiting.remove(waiting.size() - 1);
      results.put(declaration, result);
      result.ifPresent(inOrderOfUse::add);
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

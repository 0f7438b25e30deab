package hornet.load.gspn;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.load.gspn.ImportedGspn.Constant;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The constants of a net, and its templates: those that its file leaves for the user to set. */
public final class GspnConstants {
  private static final int LONGEST_CHAIN = 200;

  private final ImportedGspn net;
  private final Map<String, Constant> byName = new HashMap<>();
  private final Map<String, TermSyntax> expanded = new HashMap<>();
  private int depth;

  public GspnConstants(ImportedGspn net) {
    this.net = net;
    net.constants().forEach(constant -> byName.put(constant.name().text(), constant));
  }

  /**
   * Declares the templates, with the given values. One that the net needs must have a value.
   *
   * @param declared the constants that the model has anyway, which set the templates of their names
   */
  public List<DeclarationSyntax.Const> templates(
      Map<String, Rational> values, Set<String> declared) {
    List<DeclarationSyntax.Const> declarations = new ArrayList<>();
    List<Diagnostic> errors = new ArrayList<>();
    Set<String> needed = net.constants().isEmpty() ? Set.of() : needed();
    for (Constant constant : net.constants()) {
      WrittenName name = constant.name();
      Rational value = values.get(name.text());
      boolean isOpen = constant.value().isEmpty() && !declared.contains(name.text());
      if (value != null && constant.isWhole() && !value.isWhole()) {
        errors.add(
            Diagnostic.error(
                name.position(),
                name + " is an integer, and cannot be " + value.toReadableString()));
      } else if (isOpen && value != null) {
        declarations.add(
            new DeclarationSyntax.Const(name, new TermSyntax.Numeral(value, name.position())));
      } else if (isOpen && needed.contains(name.text())) {
        errors.add(
            Diagnostic.error(
                name.position(),
                "the template " + name + " has no value",
                new Remedy("set it with {}", Setting.CONSTANT, name.text() + "=VALUE")));
      }
    }
    if (!errors.isEmpty()) {
      throw new BadInputException(errors);
    }
    return declarations;
  }

  private Set<String> needed() {
    return Stream.of(
            net.constants().stream().flatMap(constant -> constant.value().stream()),
            net.places().stream().map(ImportedGspn.Place::tokens),
            net.transitions().stream().flatMap(ImportedGspn.Transition::terms))
        .flatMap(terms -> terms)
        .flatMap(SyntaxTerms::leaves)
        .flatMap(leaf -> leaf instanceof WrittenName name ? Stream.of(name.text()) : Stream.empty())
        .collect(Collectors.toSet());
  }

  /** Declares the constants that have values. */
  List<DeclarationSyntax> declarations() {
    List<DeclarationSyntax> declarations = new ArrayList<>();
    for (Constant constant : net.constants()) {
      constant
          .value()
          .ifPresent(v -> declarations.add(new DeclarationSyntax.Const(constant.name(), v)));
    }
    return declarations;
  }

  /** The net with every constant written out, so that only its templates have names. */
  public ImportedGspn writtenOut() {
    return new ImportedGspn(
        net.name(),
        net.constants().stream().filter(constant -> constant.value().isEmpty()).toList(),
        net.places().stream()
            .map(p -> new ImportedGspn.Place(p.name(), expand(p.tokens()), p.point()))
            .toList(),
        net.transitions().stream().map(t -> t.map(this::expand)).toList(),
        net.ends(),
        net.rateOrigin(),
        net.position());
  }

  private TermSyntax expand(TermSyntax term) {
    return SyntaxTerms.limited(SyntaxTerms.substitute(term, this::valueOf));
  }

  private TermSyntax valueOf(WrittenName name) {
    TermSyntax value = expanded.get(name.text());
    if (value == null) {
      if (++depth > LONGEST_CHAIN) {
        throw new BadInputException(
            name.position(),
            name
                + " is defined by itself, or by a chain of more than "
                + LONGEST_CHAIN
                + " constants");
      }
      value =
          Optional.ofNullable(byName.get(name.text()))
              .flatMap(Constant::value)
              .map(this::expand)
              .orElse(name);
      depth--;
      expanded.put(name.text(), value);
    }
    return value;
  }
}

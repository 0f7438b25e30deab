package hornet.flat.pnml;

import static java.util.stream.Collectors.joining;

import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import java.util.function.Function;

/** A term for people to read, with {@code #p} for the tokens on the place of that id. */
record TermText(Function<FlatPlace, String> ids)
    implements FlatTerm.Visitor<String>, FlatCondition.Visitor<String> {
  @Override
  public String constant(FlatTerm.Constant constant) {
    return constant.value().toString();
  }

  @Override
  public String tokens(FlatTerm.Tokens tokens) {
    return "#" + ids.apply(tokens.place());
  }

  @Override
  public String binomial(FlatTerm.Binomial binomial) {
    return "binomial(#" + ids.apply(binomial.place()) + ", " + binomial.picked() + ")";
  }

  @Override
  public String sum(FlatTerm.Sum sum) {
    return sum.addends().stream().map(this::of).collect(joining(" + ", "(", ")"));
  }

  @Override
  public String product(FlatTerm.Product product) {
    return product.factors().stream().map(this::of).collect(joining(" * "));
  }

  @Override
  public String quotient(FlatTerm.Quotient quotient) {
    String divisor = of(quotient.divisor());
    return of(quotient.dividend())
        + " / "
        + (quotient.divisor() instanceof FlatTerm.Sum ? divisor : "(" + divisor + ")");
  }

  @Override
  public String extremum(FlatTerm.Extremum extremum) {
    return "%s(%s, %s)"
        .formatted(extremum.isMaximum() ? "max" : "min", of(extremum.left()), of(extremum.right()));
  }

  @Override
  public String floor(FlatTerm.Floor floor) {
    return "floor(" + quotient(new FlatTerm.Quotient(floor.dividend(), floor.divisor())) + ")";
  }

  @Override
  public String choice(FlatTerm.Choice choice) {
    return "(if %s then %s else %s)"
        .formatted(choice.condition().accept(this), of(choice.ifTrue()), of(choice.ifFalse()));
  }

  @Override
  public String comparison(FlatCondition.Comparison comparison) {
    String relation =
        switch (comparison.relation()) {
          case AT_MOST -> " <= ";
          case AT_LEAST -> " >= ";
          case BELOW -> " < ";
          case ABOVE -> " > ";
          case EQUAL -> " == ";
          case UNEQUAL -> " != ";
        };
    return of(comparison.term()) + relation + comparison.number();
  }

  @Override
  public String all(FlatCondition.All all) {
    return all.parts().stream().map(part -> part.accept(this)).collect(joining(" and "));
  }

  @Override
  public String any(FlatCondition.Any any) {
    return any.parts().stream().map(part -> part.accept(this)).collect(joining(" or ", "(", ")"));
  }

  private String of(FlatTerm term) {
    return term.accept(this);
  }
}

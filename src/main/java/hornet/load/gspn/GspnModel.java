package hornet.load.gspn;

import hornet.base.BadInputException;
import hornet.base.NearestName;
import hornet.base.SourcePosition;
import hornet.chain.TimeDomain;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Operator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A GSPN as a model of its own: one net-token, or a system net of black tokens. Questions need not
 * know which, since {@code count(p)} and {@code sum(x in system: marks(x, p))} both ask for the
 * tokens on the GSPN's place p.
 */
public final class GspnModel {
  private final ImportedGspn net;
  private final boolean isNetToken;
  private final boolean isContinuous;
  private final Set<String> places;

  private GspnModel(ImportedGspn net, boolean isNetToken, boolean isContinuous) {
    this.isContinuous = isContinuous;
    this.net = net;
    this.isNetToken = isNetToken;
    places = net.places().stream().map(place -> place.name().text()).collect(Collectors.toSet());
  }

  /** One net-token, unless an object net cannot say it, in discrete time unless told otherwise. */
  public static GspnModel ofPnml(ImportedGspn net) {
    return new GspnModel(net, new ObjectNetForm(net).obstacle().isEmpty(), false);
  }

  /** Black tokens, in continuous time. */
  public static GspnModel ofPnpro(ImportedGspn net) {
    return new GspnModel(net, false, true);
  }

  public ImportedGspn net() {
    return net;
  }

  /** All but the templates. */
  public List<DeclarationSyntax> declarations() {
    List<DeclarationSyntax> declarations = new GspnConstants(net).declarations();
    if (isContinuous) {
      declarations.add(0, new DeclarationSyntax.Time(TimeDomain.CONTINUOUS, net.position()));
    }
    declarations.addAll(isNetToken ? new ObjectNetForm(net).model() : SystemNetForm.model(net));
    return declarations;
  }

  /** Whether the file has delays, which the model ignores unless it is told to take time. */
  public boolean ignoresDelays() {
    return !isContinuous && net.rateOrigin() == ImportedGspn.RateOrigin.DELAYS;
  }

  /** The term with its outermost operator in the spelling that this model understands. */
  public TermSyntax respell(TermSyntax term) {
    return isNetToken ? forNetToken(term) : forBlackTokens(term);
  }

  private TermSyntax forNetToken(TermSyntax term) {
    Optional<WrittenName> place = SyntaxTerms.countedPlace(term);
    if (place.isEmpty() || isSystem(place.get())) {
      return term;
    }
    Function<String, WrittenName> name = text -> new WrittenName(text, term.position());
    TermSyntax marks =
        new TermSyntax.Call(name.apply("marks"), List.of(name.apply("x"), known(place.get())));
    return new TermSyntax.Quantified(
        name.apply("sum"), name.apply("x"), name.apply(ObjectNetForm.PLACE), marks);
  }

  private TermSyntax forBlackTokens(TermSyntax term) {
    SourcePosition position = term.position();
    TermSyntax one = SyntaxTerms.number(1, position);
    if (term instanceof TermSyntax.Quantified each && isSystem(each.domain())) {
      return each.callee().text().equals("count")
          ? SyntaxTerms.apply(Operator.IF, each.body(), one, SyntaxTerms.number(0, position))
          : forBlackTokens(each.body());
    }
    if (term instanceof TermSyntax.Call call
        && call.callee().text().equals("marks")
        && call.arguments().size() == 2
        && call.arguments().get(1) instanceof WrittenName place) {
      return SyntaxTerms.tokensOn(known(place).text(), position);
    }
    return SyntaxTerms.countedPlace(term)
        .map(place -> isSystem(place) ? one : SyntaxTerms.tokensOn(known(place).text(), position))
        .orElse(term);
  }

  private boolean isSystem(WrittenName name) {
    return List.of(ObjectNetForm.PLACE, ObjectNetForm.KIND).contains(name.text())
        && !places.contains(name.text());
  }

  /** A place of the net, which {@code source} and {@code sink} may name. */
  private WrittenName known(WrittenName place) {
    if (places.contains(place.text())) {
      return place;
    }
    Optional<String> end =
        switch (place.text()) {
          case "source" -> net.source();
          case "sink" -> net.sink();
          default -> Optional.empty();
        };
    return end.map(name -> new WrittenName(name, place.position()))
        .orElseThrow(
            () ->
                new BadInputException(
                    place.position(),
                    "the net has no place "
                        + place
                        + NearestName.suggestion(place.text(), places)));
  }
}

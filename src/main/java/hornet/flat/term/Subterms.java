package hornet.flat.term;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The parts of terms and conditions, each once and in the order in which they are written. */
public final class Subterms {
  private final Set<FlatTerm> found = new LinkedHashSet<>();

  private final Set<FlatCondition.Comparison> comparisons = new LinkedHashSet<>();
  private boolean entersConditions = true;
  private int size;

  private Subterms() {}

  public static Subterms of(FlatTerm term) {
    return of(List.of(term), List.of());
  }

  /** Those of a term, without what only the conditions of its choices read. */
  public static Subterms outsideConditions(FlatTerm term) {
    Subterms subterms = new Subterms();
    subterms.entersConditions = false;
    subterms.visit(term);
    return subterms;
  }

  public static Subterms of(FlatCondition condition) {
    return of(List.of(), List.of(condition));
  }

  public static Subterms of(Collection<FlatTerm> terms, Collection<FlatCondition> conditions) {
    Subterms subterms = new Subterms();
    conditions.forEach(subterms::visit);
    terms.forEach(subterms::visit);
    return subterms;
  }

  /** How many terms were met, each as often as it is written. */
  public int size() {
    return size;
  }

  public List<FlatPlace> places() {
    return only(FlatTerm.Tokens.class).map(FlatTerm.Tokens::place).toList();
  }

  public List<FlatTerm.Parameter> parameters() {
    return only(FlatTerm.Parameter.class).toList();
  }

  /** Each after those that it uses. */
  public List<FlatTerm.Named> formulas() {
    return only(FlatTerm.Named.class).toList();
  }

  public List<FlatCondition.Comparison> comparisons() {
    return List.copyOf(comparisons);
  }

  /** The {@link FlatTerm.Tokens} and the parameters. */
  public List<FlatTerm> leaves() {
    return found.stream().filter(term -> !(term instanceof FlatTerm.Named)).toList();
  }

  private <T> Stream<T> only(Class<T> form) {
    return found.stream().filter(form::isInstance).map(form::cast);
  }

  private void visit(FlatCondition condition) {
    if (condition instanceof FlatCondition.Comparison comparison) {
      comparisons.add(comparison);
      visit(comparison.term());
    } else if (condition instanceof FlatCondition.All all) {
      all.parts().forEach(this::visit);
    } else {
      ((FlatCondition.Any) condition).parts().forEach(this::visit);
    }
  }

  private void visit(FlatTerm term) {
    size++;
    if (entersConditions && term instanceof FlatTerm.Choice choice) {
      visit(choice.condition());
    }
    operands(term).forEach(this::visit);
    if (term instanceof FlatTerm.Tokens
        || term instanceof FlatTerm.Parameter
        || term instanceof FlatTerm.Named) {
      found.add(term);
    }
  }

  /** The terms directly below one, without the condition of a choice. */
  static List<FlatTerm> operands(FlatTerm term) {
    if (term instanceof FlatTerm.Sum sum) {
      return sum.addends();
    } else if (term instanceof FlatTerm.Product product) {
      return product.factors();
    } else if (term instanceof FlatTerm.Quotient quotient) {
      return List.of(quotient.dividend(), quotient.divisor());
    } else if (term instanceof FlatTerm.Floor floor) {
      return List.of(floor.dividend(), floor.divisor());
    } else if (term instanceof FlatTerm.Extremum extremum) {
      return List.of(extremum.left(), extremum.right());
    } else if (term instanceof FlatTerm.Choice choice) {
      return List.of(choice.ifTrue(), choice.ifFalse());
    } else if (term instanceof FlatTerm.Binomial binomial) {
      return List.of(FlatTerms.tokens(binomial.place()));
    }
    return term instanceof FlatTerm.Named named ? List.of(named.body()) : List.of();
  }
}

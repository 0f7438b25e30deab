package hornet.symmetry.structure;

import hornet.base.Rational;
import hornet.model.Value;
import hornet.symmetry.structure.NormalTerm.Part;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Adds up numbers. Sums over the tokens of one place become one sum. */
final class LinearSum {
  private record Range(NormalTerm place, NormalTerm token) {}

  private final TermTable terms;
  private final Map<NormalTerm, Rational> coefficients = new LinkedHashMap<>();
  private final Map<Range, LinearSum> overTokens = new LinkedHashMap<>();
  private Rational constant = Rational.ZERO;

  LinearSum(TermTable terms) {
    this.terms = terms;
  }

  LinearSum add(Rational factor, NormalTerm term) {
    if (term.head instanceof Value value) {
      constant = constant.add(factor.multiply(value.asNumber()));
    } else if (term.is(Construct.LINEAR)) {
      term.parts
          .keySet()
          .forEach(part -> add(factor.multiply((Rational) part.role()), part.term()));
    } else if (term.is(Construct.SUM)) {
      overTokens
          .computeIfAbsent(new Range(term.operand(0), term.operand(1)), r -> new LinearSum(terms))
          .add(factor, term.operand(2));
    } else {
      coefficients.merge(term, factor, Rational::add);
    }
    return this;
  }

  NormalTerm total() {
    List<Part> addends = new ArrayList<>();
    coefficients.forEach((term, coefficient) -> addends.add(new Part(coefficient, term)));
    addends.removeIf(addend -> addend.role().equals(Rational.ZERO));
    overTokens.forEach(
        (range, addend) ->
            addends.add(
                new Part(
                    Rational.ONE,
                    terms.of(Construct.SUM, range.place, range.token, addend.total()))));
    if (constant.signum() != 0 || addends.isEmpty()) {
      addends.add(new Part(Rational.ONE, terms.number(constant)));
    }
    return addends.size() == 1 && addends.get(0).role().equals(Rational.ONE)
        ? addends.get(0).term()
        : terms.of(Construct.LINEAR, addends);
  }

  /** A multiset of things, each with a term for how often it occurs. */
  static final class OfMultiplicities<T> {
    private final TermTable terms;
    private final Map<T, LinearSum> times = new LinkedHashMap<>();

    OfMultiplicities(TermTable terms) {
      this.terms = terms;
    }

    void add(T thing, Rational factor, NormalTerm multiplicity) {
      times.computeIfAbsent(thing, unused -> new LinearSum(terms)).add(factor, multiplicity);
    }

    /** Leaves out what occurs 0 times. */
    void forEach(BiConsumer<T, NormalTerm> action) {
      times.forEach(
          (thing, sum) -> {
            NormalTerm total = sum.total();
            if (!total.is(Value.of(Rational.ZERO))) {
              action.accept(thing, total);
            }
          });
    }
  }
}

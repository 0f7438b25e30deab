package hornet.symmetry.structure;

import hornet.base.Rational;
import hornet.model.RateSharing;
import hornet.model.SystemPlace;
import hornet.model.Value;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A head with a multiset of parts, each in some role. A {@link TermTable} makes one of each, so
 * they compare by identity. A head is a {@link Construct}, an operator, a constant's {@link Value},
 * a thing that symmetries rename (a system place, a kind, an {@link ObjectName}), or one of the
 * records here.
 */
final class NormalTerm {
  /** A subterm. An operand's role is its position. */
  record Part(Object role, NormalTerm term) {}

  /** A variable of a system transition. It is equal only to itself. */
  static final class Variable {}

  /** The token of a sum, by the number of sums around it. */
  record SummedToken(int depth) {}

  /** A system transition, with its constant choices made. */
  record Firing(int priority, RateSharing sharing) {}

  /** Stands for something just as it is, which no symmetry renames here. */
  record Verbatim(Object thing) {}

  final Object head;

  /** In the order of their writing, which is not part of the term. */
  final Map<Part, Integer> parts;

  NormalTerm(Object head, Map<Part, Integer> parts) {
    this.head = head;
    this.parts = parts;
  }

  boolean is(Object some) {
    return head.equals(some);
  }

  Optional<Value> constant() {
    return head instanceof Value value ? Optional.of(value) : Optional.empty();
  }

  Optional<Rational> number() {
    return constant().map(Value::asNumber);
  }

  /** Each as often as it occurs. */
  Stream<Part> partList() {
    return parts.entrySet().stream()
        .flatMap(entry -> Collections.nCopies(entry.getValue(), entry.getKey()).stream());
  }

  Stream<NormalTerm> all(Object role) {
    return parts.keySet().stream().filter(part -> part.role.equals(role)).map(Part::term);
  }

  NormalTerm operand(int position) {
    return all(position).findFirst().orElseThrow();
  }

  /** The system place that is its first operand. */
  SystemPlace place() {
    return (SystemPlace) operand(0).head;
  }

  /** It and all terms below it, each once. */
  Set<NormalTerm> subterms() {
    Set<NormalTerm> found = new LinkedHashSet<>();
    collect(found);
    return found;
  }

  /** The heads of that class among its subterms. */
  <T> Stream<T> heads(Class<T> type) {
    return subterms().stream().map(term -> term.head).filter(type::isInstance).map(type::cast);
  }

  private void collect(Set<NormalTerm> found) {
    if (found.add(this)) {
      parts.keySet().forEach(part -> part.term.collect(found));
    }
  }
}

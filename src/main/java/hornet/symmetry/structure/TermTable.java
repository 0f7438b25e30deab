package hornet.symmetry.structure;

import hornet.base.Rational;
import hornet.model.Kind;
import hornet.model.SystemPlace;
import hornet.model.Value;
import hornet.symmetry.group.SearchBudget;
import hornet.symmetry.structure.NormalTerm.Part;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes {@link NormalTerm}s, one of each. */
final class TermTable {
  /** What making a part costs, in the steps of a search. It also keeps the table's memory small. */
  private static final int STEPS_PER_PART = 200;

  private record Key(Object head, Map<Part, Integer> parts) {}

  private final Map<Key, NormalTerm> terms = new HashMap<>();
  private final SearchBudget budget;

  TermTable(SearchBudget budget) {
    this.budget = budget;
  }

  NormalTerm of(Object head, Collection<Part> parts) {
    budget.spend(STEPS_PER_PART * (1L + parts.size()));
    Map<Part, Integer> counts = new LinkedHashMap<>();
    parts.forEach(part -> counts.merge(part, 1, Integer::sum));
    return terms.computeIfAbsent(new Key(head, counts), unused -> new NormalTerm(head, counts));
  }

  NormalTerm of(Object head, NormalTerm... operands) {
    return of(
        head, IntStream.range(0, operands.length).mapToObj(i -> new Part(i, operands[i])).toList());
  }

  /** A term whose operands have no order. */
  NormalTerm unordered(Object head, Collection<NormalTerm> members) {
    return of(head, members.stream().map(member -> new Part(Construct.MEMBER, member)).toList());
  }

  NormalTerm number(Rational number) {
    return of(Value.of(number));
  }

  NormalTerm place(SystemPlace place) {
    return of(place, List.of(new Part(Construct.KIND, of(place.kind()))));
  }

  NormalTerm name(Kind kind, ObjectName.Sort sort, String text) {
    boolean isOwn = sort == ObjectName.Sort.PLACE && kind.owns(text);
    return of(
        new ObjectName(kind, sort, text),
        List.of(new Part(isOwn ? Construct.KIND_OF_OWN_PLACE : Construct.KIND, of(kind))));
  }

  NormalTerm verbatim(Object thing) {
    return of(new NormalTerm.Verbatim(thing));
  }
}

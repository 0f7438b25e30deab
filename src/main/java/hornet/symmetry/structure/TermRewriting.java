package hornet.symmetry.structure;

import hornet.symmetry.structure.NormalTerm.Part;
import java.util.HashMap;
import java.util.Map;

/** Copies terms, with new variables. A subclass may put something else in place of any part. */
class TermRewriting {
  final TermTable terms;
  private final Map<NormalTerm, NormalTerm> copies = new HashMap<>();

  TermRewriting(TermTable terms) {
    this.terms = terms;
  }

  final NormalTerm of(NormalTerm term) {
    NormalTerm copy = copies.get(term);
    if (copy == null) {
      copy = copy(term);
      copies.put(term, copy);
    }
    return copy;
  }

  NormalTerm copy(NormalTerm term) {
    if (term.parts.isEmpty()) {
      return term.head instanceof NormalTerm.Variable ? terms.of(new NormalTerm.Variable()) : term;
    }
    return terms.of(
        term.head, term.partList().map(part -> new Part(part.role(), copy(term, part))).toList());
  }

  NormalTerm copy(NormalTerm whole, Part part) {
    return of(part.term());
  }
}

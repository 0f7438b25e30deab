package hornet.symmetry.structure;

import hornet.model.Kind;
import hornet.model.Operator;
import hornet.symmetry.structure.NormalTerm.Part;
import java.util.Optional;
import java.util.Set;

/**
 * A term as one net-token meets it: only the names that are read in that token, or that go with its
 * marks, can be renamed. All else stands verbatim, nets included, since the token keeps its net.
 */
final class TokenView extends TermRewriting {
  /** What reads a token by a name. */
  private static final Set<Object> NAMING =
      Set.of(Operator.MARKS, Operator.ENABLED, Construct.TOKEN_SYNC);

  /** What else may hold a token. Anything but these could pass it on to be read unseen. */
  private static final Set<Object> HOLDING =
      Set.of(
          Operator.TOTAL_MARKS,
          Operator.DEAD,
          Operator.NET_OF,
          Construct.TAKE,
          Construct.ADDEND,
          Construct.SUM,
          Construct.EACH);

  private final NormalTerm token;
  private final Set<NormalTerm> markings;
  private final boolean renamesVariables;
  private boolean isFaithful = true;

  private TokenView(
      TermTable terms, NormalTerm token, Set<NormalTerm> markings, boolean renamesVariables) {
    super(terms);
    this.token = token;
    this.markings = markings;
    this.renamesVariables = renamesVariables;
  }

  /** A transition, from one of its taken tokens or, given a kind, from the token in that pool. */
  static Optional<NormalTerm> ofTransition(
      NormalTerm transition, NormalTerm token, MarkFlow flow, TermTable terms) {
    TokenView view = new TokenView(terms, token, flow.markings, true);
    return view.ifFaithful(terms.of(Construct.FOCUS, view.of(token), view.of(transition)));
  }

  /** A sum or a bound, from one of the tokens that it ranges over. */
  static Optional<NormalTerm> ofEachToken(NormalTerm range, TermTable terms) {
    TokenView view = new TokenView(terms, range.operand(1), Set.of(), false);
    return view.ifFaithful(
        terms.of(range.head, view.of(range.operand(0)), view.of(range.operand(2))));
  }

  private Optional<NormalTerm> ifFaithful(NormalTerm view) {
    return isFaithful ? Optional.of(view) : Optional.empty();
  }

  @Override
  NormalTerm copy(NormalTerm term) {
    if (StructureGraph.isRenamed(term.head)
        || (term.head instanceof NormalTerm.Variable && !renamesVariables)) {
      return terms.verbatim(term.head);
    }
    if (term.is(Construct.SUM) && term.operand(1).equals(token)) {
      return terms.verbatim(term); // Its own token hides this one.
    }
    return super.copy(term);
  }

  @Override
  NormalTerm copy(NormalTerm whole, Part part) {
    NormalTerm term = part.term();
    if (term.head instanceof ObjectName name && isReadInToken(whole, name)) {
      return term;
    }
    if (markings.contains(whole) && term.operand(0).head instanceof ObjectName) {
      return terms.of(Construct.ADDEND, term.operand(0), of(term.operand(1)));
    }
    if (term.equals(token) && !(token.head instanceof Kind)) {
      isFaithful &= NAMING.contains(whole.head) || HOLDING.contains(whole.head);
    }
    return of(term);
  }

  private boolean isReadInToken(NormalTerm whole, ObjectName name) {
    return whole.is(Construct.POOL_SYNC)
        ? token.is(name.kind())
        : NAMING.contains(whole.head) && whole.operand(0).equals(token);
  }
}

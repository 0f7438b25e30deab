package hornet.flat.firing;

import hornet.base.Multiset;
import hornet.engine.Event;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.translation.SymbolicMarks;
import java.util.ArrayList;
import java.util.List;

/** Some object transitions that fire together in some marks: a taken token's, or a pool. */
record ObjectFiring(SymbolicMarks before, Multiset<Event.Move> moves) {
  FlatCondition enabling() {
    List<FlatCondition> parts = new ArrayList<>();
    parts.add(before.covers(moves.flatMap(move -> move.transition().pre())));
    for (Event.Move move : moves.support()) {
      parts.add(before.permits(move.transition()));
      parts.add(FlatConditions.of(move.transition().servers() > 0));
    }
    return FlatConditions.all(parts);
  }

  /** What their servers multiply the rate by. It is positive where they are enabled. */
  FlatTerm busyServers() {
    return FlatTerms.product(
        moves.toList().stream().map(move -> before.busyServers(move.transition())).toList());
  }

  SymbolicMarks after() {
    return before
        .plus(moves.flatMap(move -> move.transition().pre()), -1)
        .plus(moves.flatMap(move -> move.transition().post()), 1);
  }
}

package hornet.lsp.index;

import static hornet.lsp.index.OccurrenceLog.text;

import hornet.load.text.HornetParser;
import hornet.load.text.HornetParser.ClauseContext;
import hornet.load.text.HornetParser.ExprContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the names in one system transition, whose variables hold in all its clauses. */
final class ClauseIndexer {
  private final OccurrenceLog log;
  private final TermIndexer terms;
  private final Set<String> chosen = new HashSet<>();
  private LexicalScope scope = LexicalScope.EMPTY;

  ClauseIndexer(OccurrenceLog log, TermIndexer terms) {
    this.log = log;
    this.terms = terms;
  }

  void index(List<ClauseContext> clauses, LexicalScope outer) {
    scope = outer;
    for (ClauseContext clause : clauses) {
      if (clause instanceof HornetParser.TakeContext take) {
        scope = log.bind(take.name(), terms.domain(take.indexedName(), outer), true, scope);
      } else if (clause instanceof HornetParser.ForEachContext each) {
        chosen.add(text(each.name()));
      } else if (clause instanceof HornetParser.ForRangeContext range) {
        chosen.add(text(range.range().name()));
      }
    }
    clauses.forEach(this::bindArcVariables);
    clauses.forEach(this::bindChoice);
    clauses.forEach(clause -> index(clause, scope));
  }

  private void bindArcVariables(ClauseContext clause) {
    if (clause instanceof HornetParser.ClauseBlockContext block) {
      block.clause().forEach(this::bindArcVariables);
    } else if (clause instanceof HornetParser.ArcContext arc
        && arc.side.getText().equals("in")
        && arc.expr() != null) {
      String kind =
          log.find(NameRole.SYSTEM_PLACE, arc.indexedName())
              .map(OccurrenceLog.Declared::kind)
              .orElse("");
      if (!kind.isEmpty()) {
        // Only the items matter here, so the names in multiplicities go into a log of their own.
        new TermIndexer(log.scratch())
            .addends(arc.expr(), scope, (item, inner) -> bindIfNew(item, kind));
      }
    }
  }

  private void bindIfNew(ExprContext item, String kind) {
    if (item instanceof HornetParser.ReferenceContext reference) {
      String name = text(reference.name());
      if (!name.isEmpty()
          && Character.isLowerCase(name.codePointAt(0))
          && !chosen.contains(name)
          && scope.find(name).isEmpty()
          && log.find(NameRole.VALUE, reference.name())
              .filter(d -> !d.keyword().equals("label"))
              .isEmpty()) {
        scope = log.bind(reference.name(), kind, false, scope);
      }
    }
  }

  private void bindChoice(ClauseContext clause) {
    if (clause instanceof HornetParser.ForRangeContext range) {
      scope = terms.range(range.range(), scope);
    } else if (clause instanceof HornetParser.ForEachContext each) {
      List<String> kinds = each.expr().stream().map(value -> terms.term(value, scope)).toList();
      scope = log.bind(each.name(), kinds.get(0), false, scope);
    }
  }

  private void index(ClauseContext clause, LexicalScope within) {
    if (clause instanceof HornetParser.ClauseBlockContext block) {
      LexicalScope inner = terms.range(block.range(), within);
      block.clause().forEach(member -> index(member, inner));
      return;
    } else if (clause instanceof HornetParser.ArcContext arc) {
      terms.domain(arc.indexedName(), within);
    } else if (clause instanceof HornetParser.EarningContext earning) {
      log.declare(NameRole.REWARD, earning.name());
    }
    if (!(clause instanceof HornetParser.ForEachContext)) {
      clause.getRuleContexts(ExprContext.class).forEach(term -> terms.term(term, within));
    }
  }
}

package hornet.lsp.index;

import static hornet.lsp.index.OccurrenceLog.symbol;
import static hornet.lsp.index.OccurrenceLog.text;

import hornet.load.text.HornetParser;
import hornet.load.text.HornetParser.DeclarationContext;
import hornet.load.text.HornetParser.ExprContext;
import hornet.load.text.HornetParser.IndexedNameContext;
import hornet.load.text.HornetParser.NameContext;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;

/** Finds the names in declarations and net bodies. */
final class DeclarationIndexer {
  private final OccurrenceLog log;
  private final TermIndexer terms;

  DeclarationIndexer(OccurrenceLog log) {
    this.log = log;
    this.terms = new TermIndexer(log);
  }

  void index(List<DeclarationContext> declarations) {
    declarations.forEach(this::announce);
    declarations.forEach(declaration -> index(declaration, LexicalScope.EMPTY));
  }

  /** A first pass, since declarations come in any order. */
  private void announce(DeclarationContext declaration) {
    String keyword = declaration.getStart().getText();
    List<NameContext> names = declaration.getRuleContexts(NameContext.class);
    if (declaration instanceof HornetParser.BlockContext block) {
      block.declaration().forEach(this::announce);
    } else if (declaration instanceof HornetParser.PlacesContext places) {
      OccurrenceLog.Declared place =
          new OccurrenceLog.Declared(keyword, names.isEmpty() ? "" : text(names.get(0)));
      places
          .names()
          .indexedName()
          .forEach(name -> log.announce(NameRole.SYSTEM_PLACE, name, place));
    } else {
      String kind = keyword.equals("net") ? text(names.get(1)) : "";
      roleOf(declaration)
          .ifPresent(
              role -> log.announce(role, names.get(0), new OccurrenceLog.Declared(keyword, kind)));
    }
  }

  /** Of a declaration whose keyword is followed by a name without indices. */
  private static Optional<NameRole> roleOf(DeclarationContext declaration) {
    return switch (declaration.getStart().getText()) {
      case "const", "def", "net", "label" ->
          Optional.of(parameters(declaration).isEmpty() ? NameRole.VALUE : NameRole.FUNCTION);
      case "kind" -> Optional.of(NameRole.KIND);
      case "reward" -> Optional.of(NameRole.REWARD);
      case "property" -> Optional.of(NameRole.PROPERTY);
      default -> Optional.empty();
    };
  }

  private static List<HornetParser.ParameterContext> parameters(DeclarationContext declaration) {
    return declaration.getRuleContexts(HornetParser.ParametersContext.class).stream()
        .flatMap(list -> list.parameter().stream())
        .toList();
  }

  private void index(DeclarationContext declaration, LexicalScope outer) {
    List<NameContext> names = declaration.getRuleContexts(NameContext.class);
    roleOf(declaration).ifPresent(role -> log.declare(role, names.get(0)));
    LexicalScope scope = withParameters(declaration, outer);
    if (declaration instanceof HornetParser.BlockContext block) {
      LexicalScope inner = terms.range(block.range(), scope);
      block.declaration().forEach(member -> index(member, inner));
    } else if (declaration instanceof HornetParser.KindContext kind) {
      kind.names()
          .forEach(
              places ->
                  declare(places.indexedName(), NameRole.OBJECT_PLACE, text(kind.name()), scope));
    } else if (declaration instanceof HornetParser.PlacesContext places) {
      declare(places.names().indexedName(), NameRole.SYSTEM_PLACE, "", scope);
      names.forEach(kind -> log.use(NameRole.KIND, kind, scope));
    } else if (declaration instanceof HornetParser.TransitionContext transition) {
      declare(List.of(transition.indexedName()), NameRole.SYSTEM_TRANSITION, "", scope);
      new ClauseIndexer(log, terms).index(transition.clause(), scope);
    } else if (declaration instanceof HornetParser.TokenBoundContext bound) {
      terms.term(
          bound.expr(), log.bind(bound.variable, terms.domain(bound.domain, scope), false, scope));
    } else {
      if (declaration.getStart().getText().equals("net")) {
        log.use(NameRole.KIND, names.get(1), scope);
        body(declaration, text(names.get(1)), scope);
      }
      declaration
          .getRuleContexts(IndexedNameContext.class)
          .forEach(place -> terms.domain(place, scope));
      declaration.getRuleContexts(ExprContext.class).forEach(term -> terms.term(term, scope));
    }
  }

  private LexicalScope withParameters(DeclarationContext declaration, LexicalScope outer) {
    LexicalScope scope = outer;
    for (HornetParser.ParameterContext parameter : parameters(declaration)) {
      scope = log.bind(parameter.id, parameter.of == null ? "" : text(parameter.of), false, scope);
      if (parameter.of != null) {
        log.use(NameRole.KIND, parameter.of, scope);
      }
    }
    return scope;
  }

  private void body(ParserRuleContext holder, String kind, LexicalScope scope) {
    for (HornetParser.NetItemContext item :
        holder.getRuleContexts(HornetParser.NetItemContext.class)) {
      if (item instanceof HornetParser.ObjectBlockContext block) {
        body(block, kind, terms.range(block.range(), scope));
      } else if (item instanceof HornetParser.ObjectPlacesContext places) {
        declare(places.names().indexedName(), NameRole.OBJECT_PLACE, kind, scope);
      } else if (item instanceof HornetParser.ObjectEndContext end) {
        declare(List.of(end.indexedName()), NameRole.OBJECT_PLACE, kind, scope);
      } else if (item instanceof HornetParser.ObjectTransitionContext transition) {
        declare(List.of(transition.indexedName()), NameRole.OBJECT_TRANSITION, kind, scope);
        transition.expr().forEach(side -> places(side, kind, scope));
        transition.attribute().forEach(attribute -> attribute(attribute, kind, scope));
      }
    }
  }

  private void attribute(HornetParser.AttributeContext attribute, String kind, LexicalScope scope) {
    switch (attribute.word.getText()) {
      case "on" -> declare(List.of(attribute.indexedName()), NameRole.CHANNEL, kind, scope);
      case "unless" -> places(attribute.expr(), kind, scope);
      default -> terms.term(attribute.expr(), scope);
    }
  }

  private void places(ExprContext sum, String kind, LexicalScope scope) {
    terms.addends(
        sum, scope, (item, inner) -> terms.name(item, NameRole.OBJECT_PLACE, kind, true, inner));
  }

  private void declare(
      List<IndexedNameContext> names, NameRole role, String kind, LexicalScope scope) {
    for (IndexedNameContext name : names) {
      log.add(symbol(role, name, kind), name, true, scope);
      name.expr().forEach(index -> terms.term(index, scope));
    }
  }
}

package hornet.lsp.index;

import static hornet.lsp.index.OccurrenceLog.symbol;
import static hornet.lsp.index.OccurrenceLog.text;

import hornet.load.text.HornetParser;
import hornet.load.text.HornetParser.ExprContext;
import hornet.model.Operator;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.antlr.v4.runtime.ParserRuleContext;

/**
 * Finds the names in expressions. It resolves them as the checker does, but knows no more of types
 * than the kind of a net.
 */
final class TermIndexer {
  private final OccurrenceLog log;

  TermIndexer(OccurrenceLog log) {
    this.log = log;
  }

  /**
   * Gives the term's kind if it is known to be a net or a token, and otherwise the empty string.
   */
  String term(ParserRuleContext term, LexicalScope scope) {
    if (term instanceof HornetParser.ReferenceContext reference) {
      return value(reference.name(), scope);
    } else if (term instanceof HornetParser.HorizonContext horizon && horizon.name() != null) {
      return value(horizon.name(), scope);
    } else if (term instanceof HornetParser.CallContext call) {
      return call(call, scope);
    } else if (term instanceof HornetParser.QuantifiedContext over) {
      term(over.expr(), log.bind(over.variable, domain(over.domain, scope), false, scope));
      return "";
    } else if (term instanceof HornetParser.OverRangeContext over) {
      term(over.expr(), range(over.range(), scope));
      return "";
    } else if (term instanceof HornetParser.MarkedContext marked) {
      return marked(marked, scope);
    } else if (term instanceof HornetParser.OnChannelContext call) {
      log.add(
          symbol(NameRole.CHANNEL, call.name(), term(call.expr(), scope)),
          call.name(),
          false,
          scope);
      return "";
    } else if (term instanceof HornetParser.OnRewardContext measure && measure.reward != null) {
      log.use(NameRole.REWARD, measure.reward, scope);
    }
    String kind = "";
    for (ParserRuleContext part : term.getRuleContexts(ParserRuleContext.class)) {
      String ofPart = term(part, scope);
      kind = kind.isEmpty() ? ofPart : kind;
    }
    return kind;
  }

  /** The scope within a range. */
  LexicalScope range(HornetParser.RangeContext range, LexicalScope scope) {
    term(range.first, scope);
    term(range.last, scope);
    return log.bind(range.name(), "", false, scope);
  }

  /** A system place or a kind; gives the kind. */
  String domain(HornetParser.IndexedNameContext domain, LexicalScope scope) {
    domain.expr().forEach(index -> term(index, scope));
    return domain(domain.name(), scope);
  }

  /** Passes on the items of a sum that forms a multiset, and takes its multiplicities as terms. */
  void addends(ExprContext sum, LexicalScope scope, BiConsumer<ExprContext, LexicalScope> item) {
    String operator = sum instanceof HornetParser.InfixContext infix ? infix.op.getText() : "";
    List<ExprContext> operands = sum.getRuleContexts(ExprContext.class);
    if (sum instanceof HornetParser.OverRangeContext over) {
      addends(over.expr(), range(over.range(), scope), item);
    } else if (operator.equals("*")) {
      term(operands.get(0), scope);
      addends(operands.get(1), scope, item);
    } else if (operator.equals("+")
        || operator.equals("-")
        || sum instanceof HornetParser.ParenthesisedContext
        || sum instanceof HornetParser.PrefixContext) {
      operands.forEach(operand -> addends(operand, scope, item));
    } else {
      item.accept(sum, scope);
    }
  }

  /** A term that stands for the name of a place, transition or channel. */
  void name(
      ExprContext term, NameRole role, String kind, boolean isDeclaration, LexicalScope scope) {
    withName(term, scope, name -> log.add(symbol(role, name, kind), name, isDeclaration, scope));
  }

  private void withName(
      ExprContext term, LexicalScope scope, Consumer<HornetParser.NameContext> action) {
    if (term instanceof HornetParser.ReferenceContext reference) {
      action.accept(reference.name());
    } else if (term instanceof HornetParser.ParenthesisedContext inner) {
      withName(inner.expr(), scope, action);
    } else if (term instanceof HornetParser.MarkedContext indexed) {
      withName(indexed.net, scope, action);
      indexed.inside.forEach(index -> term(index, scope));
    } else {
      term(term, scope);
    }
  }

  private String domain(HornetParser.NameContext name, LexicalScope scope) {
    Optional<OccurrenceLog.Declared> place = log.find(NameRole.SYSTEM_PLACE, name);
    boolean isKind = place.isEmpty() && log.find(NameRole.KIND, name).isPresent();
    log.use(isKind ? NameRole.KIND : NameRole.SYSTEM_PLACE, name, scope);
    return isKind ? text(name) : place.map(OccurrenceLog.Declared::kind).orElse("");
  }

  private String value(HornetParser.NameContext name, LexicalScope scope) {
    Optional<LexicalScope.ScopedVariable> variable = scope.find(text(name));
    if (variable.isPresent()) {
      log.add(variable.get().symbol(), name, false, scope);
      return variable.get().kind();
    }
    log.use(NameRole.VALUE, name, scope);
    return log.find(NameRole.VALUE, name).map(OccurrenceLog.Declared::kind).orElse("");
  }

  private String marked(HornetParser.MarkedContext marked, LexicalScope scope) {
    String kind = term(marked.net, scope);
    for (ExprContext inside : marked.inside) {
      if (marked.net instanceof HornetParser.OnChannelContext) {
        term(inside, scope);
      } else {
        addends(inside, scope, (item, inner) -> marks(item, kind, inner));
      }
    }
    return kind;
  }

  private void marks(ExprContext item, String kind, LexicalScope scope) {
    if (item instanceof HornetParser.ReferenceContext reference
        && scope
            .find(text(reference.name()))
            .filter(LexicalScope.ScopedVariable::isTaken)
            .isPresent()) {
      term(item, scope);
    } else {
      name(item, NameRole.OBJECT_PLACE, kind, false, scope);
    }
  }

  private String call(HornetParser.CallContext call, LexicalScope scope) {
    List<ExprContext> arguments = call.expr();
    Optional<OccurrenceLog.Declared> declared = log.find(NameRole.FUNCTION, call.callee());
    log.use(
        arguments.isEmpty() && declared.isEmpty() ? NameRole.VALUE : NameRole.FUNCTION,
        call.callee(),
        scope);
    if (declared.isPresent()) {
      arguments.forEach(argument -> term(argument, scope));
      return declared.get().kind();
    } else if (text(call.callee()).equals("count")) {
      arguments.forEach(argument -> withName(argument, scope, name -> domain(name, scope)));
      return "";
    }
    Optional<Operator> operator =
        Arrays.stream(Operator.values())
            .filter(o -> o.isFunction() && o.symbol().equals(text(call.callee())))
            .findFirst();
    String kind = arguments.isEmpty() ? "" : term(arguments.get(0), scope);
    for (int i = 1; i < arguments.size(); i++) {
      List<Operator.Sort> sorts = operator.map(Operator::operands).orElse(List.of());
      if (i < sorts.size() && sorts.get(i) == Operator.Sort.NAME) {
        nameOperand(operator.orElseThrow(), i, arguments.get(i), kind, scope);
      } else {
        term(arguments.get(i), scope);
      }
    }
    return operator.filter(o -> o.result() == Operator.Sort.NET).isPresent() ? kind : "";
  }

  private void nameOperand(
      Operator operator, int position, ExprContext term, String kind, LexicalScope scope) {
    if (operator == Operator.PREFIX) {
      withName(term, scope, name -> prefix(name, scope));
    } else if (operator == Operator.MARKS) {
      name(term, NameRole.OBJECT_PLACE, kind, false, scope);
    } else {
      name(
          term,
          position == 1 ? NameRole.OBJECT_TRANSITION : NameRole.CHANNEL,
          kind,
          position > 1,
          scope);
    }
  }

  /** A prefix is a number if one has its name, and otherwise just a word. */
  private void prefix(HornetParser.NameContext name, LexicalScope scope) {
    boolean isNumber =
        scope
            .find(text(name))
            .map(variable -> variable.kind().isEmpty())
            .orElseGet(
                () ->
                    log.find(NameRole.VALUE, name)
                        .filter(d -> d.keyword().equals("const"))
                        .isPresent());
    if (isNumber) {
      value(name, scope);
    }
  }
}

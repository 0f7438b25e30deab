package hornet.load.text;

import hornet.base.SourcePosition;
import hornet.load.syntax.QuerySyntax;
import hornet.load.syntax.QuerySyntax.Form;
import hornet.load.syntax.QuerySyntax.Limit;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Turns the parse trees of queries into syntax trees. PRISM's spellings become the language's. */
class QueryBuilder extends TermBuilder {
  QueryBuilder(Function<Token, SourcePosition> positions) {
    super(positions);
  }

  @Override
  public TermSyntax visitInfix(HornetParser.InfixContext infix) {
    if (!infix.op.getText().equals("=>")) {
      return super.visitInfix(infix);
    }
    SourcePosition position = position(infix.op);
    TermSyntax unless =
        new TermSyntax.Operation(Operator.NOT, List.of(visit(infix.expr(0))), position);
    return new TermSyntax.Operation(Operator.OR, List.of(unless, visit(infix.expr(1))), position);
  }

  @Override
  Operator infixOperator(Token token) {
    return Set.of("=", "<=>").contains(token.getText())
        ? Operator.EQUAL
        : super.infixOperator(token);
  }

  @Override
  public TermSyntax visitTernary(HornetParser.TernaryContext ternary) {
    return new TermSyntax.Operation(
        Operator.IF, terms(ternary.expr()), position(ternary.getStart()));
  }

  /** As {@code filter(+, ...)}. */
  @Override
  public TermSyntax visitCallWithSymbol(HornetParser.CallWithSymbolContext call) {
    String word = Map.of("+", "sum", "&", "forall").getOrDefault(call.op.getText(), "exists");
    List<TermSyntax> arguments = new ArrayList<>(terms(call.expr()));
    arguments.add(0, new WrittenName(word, position(call.op)));
    return new TermSyntax.Call(name(call.callee()), arguments);
  }

  @Override
  public TermSyntax visitMeasured(HornetParser.MeasuredContext measured) {
    return visit(measured.measure());
  }

  @Override
  public TermSyntax visitOnPath(HornetParser.OnPathContext query) {
    HornetParser.PathContext path = query.path();
    Optional<QuerySyntax.Window> window =
        path.horizon() != null
            ? Optional.of(new Limit(Operator.AT_MOST, visit(path.horizon())))
            : Optional.ofNullable(path.window()).map(this::window);
    return filtered(
        new QuerySyntax(
            Form.of('P', path.op.getText()),
            Optional.empty(),
            threshold(query.asked()),
            window,
            terms(path.expr()),
            position(query.getStart())),
        query.filter());
  }

  @Override
  public TermSyntax visitLongRun(HornetParser.LongRunContext query) {
    return filtered(
        new QuerySyntax(
            Form.LONG_RUN,
            Optional.empty(),
            threshold(query.asked()),
            Optional.empty(),
            List.of(visit(query.expr())),
            position(query.getStart())),
        query.filter());
  }

  @Override
  public TermSyntax visitOnReward(HornetParser.OnRewardContext query) {
    Form form = Form.of('R', query.earned().op.getText());
    Optional<TermSyntax> operand = Optional.ofNullable(query.earned().expr()).map(this::visit);
    Operator relation = form == Form.INSTANT_REWARD ? Operator.EQUAL : Operator.AT_MOST;
    return filtered(
        new QuerySyntax(
            form,
            query.index != null
                ? Optional.of(numeral(query.index))
                : optionalName(query.reward).map(name -> name),
            threshold(query.asked()),
            operand
                .filter(unused -> form != Form.REACH_REWARD)
                .map(end -> new Limit(relation, end)),
            operand.filter(unused -> form == Form.REACH_REWARD).stream().toList(),
            position(query.getStart())),
        query.filter());
  }

  @Override
  public TermSyntax visitHorizon(HornetParser.HorizonContext horizon) {
    if (horizon.NUMBER() != null) {
      return numeral(horizon.getStart());
    }
    return horizon.name() != null ? name(horizon.name()) : visit(horizon.expr());
  }

  private Optional<Limit> threshold(HornetParser.AskedContext asked) {
    return Optional.ofNullable(asked.relation)
        .map(relation -> new Limit(infixOperator(relation), visit(asked.expr())));
  }

  private QuerySyntax.Window window(HornetParser.WindowContext window) {
    return window.relation == null
        ? new QuerySyntax.Between(visit(window.expr(0)), visit(window.expr(1)))
        : new Limit(
            infixOperator(window.relation),
            visit(window.horizon() != null ? window.horizon() : window.expr(0)));
  }

  /** PRISM's older way to write a filter, as in <code>P=? [F a {b}{max}]</code>. */
  private TermSyntax filtered(QuerySyntax query, HornetParser.@Nullable FilterContext filter) {
    if (filter == null) {
      return query;
    }
    SourcePosition position = position(filter.getStart());
    List<HornetParser.NameContext> summaries = filter.name();
    WrittenName operator;
    if (query.threshold().isPresent()) {
      operator = new WrittenName("forall", position);
    } else if (summaries.size() == 1) {
      operator = name(summaries.get(0));
    } else {
      operator = new WrittenName(summaries.isEmpty() ? "state" : "range", position);
    }
    return new TermSyntax.Call(
        new WrittenName("filter", query.position()),
        List.of(operator, query, visit(filter.expr())));
  }
}

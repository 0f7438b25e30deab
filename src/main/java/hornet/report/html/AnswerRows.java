package hornet.report.html;

import hornet.analysis.PropertyAnalysis;
import hornet.analysis.PropertyResults;
import hornet.analysis.QueryAnswer;
import hornet.base.LimitException;
import hornet.engine.StateSpace;
import hornet.model.Model;
import hornet.model.Property;
import hornet.model.TermPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A row for each property: with its value and cut, or with the reason why it has none. */
record AnswerRows(List<Row> rows) {
  /** As many as the default precision proves. */
  private static final int DIGITS = 9;

  /** The refusal is empty if there is a value. */
  record Row(
      HtmlFragment name,
      HtmlFragment query,
      HtmlFragment value,
      HtmlFragment cut,
      HtmlFragment refusal,
      boolean isAnswered) {}

  static AnswerRows on(StateSpace whole, PropertyAnalysis analysis) {
    PropertyResults results = analysis.answer(whole);
    return of(whole.model(), results.answers(), results.refusals());
  }

  /** Without the whole chain, the queries that look only so far may still have answers. */
  static AnswerRows withinHorizons(Model model, PropertyAnalysis analysis) {
    List<Property> bounded =
        model.properties().stream().filter(p -> p.query().horizon().isPresent()).toList();
    try {
      PropertyResults results = analysis.answer(model.withProperties(bounded));
      return of(model, results.answers(), results.refusals());
    } catch (LimitException limit) {
      return of(model, Map.of(), Map.of());
    }
  }

  private static AnswerRows of(
      Model model, Map<String, QueryAnswer> answers, Map<String, LimitException> refusals) {
    List<Row> rows = new ArrayList<>();
    for (Property property : model.properties()) {
      Optional<QueryAnswer> answer = Optional.ofNullable(answers.get(property.name()));
      String refusal =
          Optional.ofNullable(refusals.get(property.name()))
              .map(LimitException::problem)
              .orElse("it needs more of the chain than was explored");
      rows.add(
          new Row(
              HtmlFragment.text(property.name()),
              HtmlFragment.text(TermPrinter.query(property.query())),
              HtmlFragment.text(answer.map(a -> a.value().rounded(DIGITS)).orElse("")),
              HtmlFragment.text(answer.map(a -> a.cut().rounded(DIGITS)).orElse("")),
              answer.isPresent() ? HtmlFragment.NOTHING : HtmlFragment.text(refusal),
              answer.isPresent()));
    }
    return new AnswerRows(rows);
  }

  long unanswered() {
    return rows.stream().filter(row -> !row.isAnswered()).count();
  }
}

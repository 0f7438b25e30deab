package hornet.report.html;

import hornet.analysis.Analysis;
import hornet.analysis.Answer;
import hornet.analysis.Results;
import hornet.base.LimitException;
import hornet.engine.StateSpace;
import hornet.model.Model;
import hornet.model.Printer;
import hornet.model.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A row for each property: with its value and cut, or with the reason why it has none. */
record Answers(List<Row> rows) {
  /** As many as the default precision proves. */
  private static final int DIGITS = 9;

  /** The refusal is empty if there is a value. */
  record Row(Html name, Html query, Html value, Html cut, Html refusal, boolean isAnswered) {}

  static Answers on(StateSpace whole, Analysis analysis) {
    Results results = analysis.answer(whole);
    return of(whole.model(), results.answers(), results.refusals());
  }

  /** Without the whole chain, the queries that look only so far may still have answers. */
  static Answers withinHorizons(Model model, Analysis analysis) {
    List<Property> bounded =
        model.properties().stream().filter(p -> p.query().horizon().isPresent()).toList();
    try {
      Results results = analysis.answer(model.withProperties(bounded));
      return of(model, results.answers(), results.refusals());
    } catch (LimitException limit) {
      return of(model, Map.of(), Map.of());
    }
  }

  private static Answers of(
      Model model, Map<String, Answer> answers, Map<String, String> refusals) {
    List<Row> rows = new ArrayList<>();
    for (Property property : model.properties()) {
      Optional<Answer> answer = Optional.ofNullable(answers.get(property.name()));
      String refusal =
          refusals.getOrDefault(property.name(), "it needs more of the chain than was explored");
      rows.add(
          new Row(
              Html.text(property.name()),
              Html.text(Printer.query(property.query())),
              Html.text(answer.map(a -> a.value().rounded(DIGITS)).orElse("")),
              Html.text(answer.map(a -> a.cut().rounded(DIGITS)).orElse("")),
              answer.isPresent() ? Html.NOTHING : Html.text(refusal),
              answer.isPresent()));
    }
    return new Answers(rows);
  }

  long unanswered() {
    return rows.stream().filter(row -> !row.isAnswered()).count();
  }
}

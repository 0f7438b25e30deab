package hornet.report.html;

import hornet.analysis.PropertyResults;
import hornet.analysis.QueryAnswer;
import hornet.base.SettingNames;
import hornet.model.Model;
import hornet.model.Property;
import hornet.model.QueryPrinter;
import java.util.ArrayList;
import java.util.List;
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

  static AnswerRows of(Model model, PropertyResults results, SettingNames names) {
    List<Row> rows = new ArrayList<>();
    for (Property property : model.properties()) {
      Optional<QueryAnswer> answer = Optional.ofNullable(results.answers().get(property.name()));
      String refusal =
          Optional.ofNullable(results.refusals().get(property.name()))
              .map(limit -> limit.message(names))
              .orElse("it needs more of the chain than was explored");
      rows.add(
          new Row(
              HtmlFragment.text(property.name()),
              HtmlFragment.text(QueryPrinter.query(property.query())),
              HtmlFragment.text(answer.map(a -> a.rounded(DIGITS)).orElse("")),
              HtmlFragment.text(answer.map(a -> a.cut().rounded(DIGITS)).orElse("")),
              answer.isPresent() ? HtmlFragment.NOTHING : HtmlFragment.text(refusal),
              answer.isPresent()));
    }
    return new AnswerRows(rows);
  }
}

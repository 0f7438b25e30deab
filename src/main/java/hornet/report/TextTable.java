package hornet.report;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns, for a terminal. */
public record TextTable(List<List<String>> rows) {
  public TextTable {
    rows = rows.stream().map(List::copyOf).toList();
  }

  public static TextTable of(List<String> header, List<List<String>> body) {
    List<List<String>> rows = new ArrayList<>(List.of(header));
    rows.addAll(body);
    return new TextTable(rows);
  }

  /** Each row on a line of its own. */
  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        line.append(row.get(column))
            .append(" ".repeat(widths[column] - width(row.get(column)) + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}

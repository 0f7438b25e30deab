package hornet.report;

import hornet.base.DecimalNotation;
import hornet.base.Rational;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Streams CSV, cell by cell. Text stays text when a spreadsheet opens it. */
public final class CsvWriter {
  public static final CSVFormat FORMAT = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** A spreadsheet takes a cell that begins with one of these for a formula. */
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final CSVPrinter printer;

  /** Begins with the header. */
  public CsvWriter(Appendable out, List<String> header) throws IOException {
    printer = new CSVPrinter(out, FORMAT);
    for (String column : header) {
      text(column);
    }
    endRow();
  }

  public CsvWriter text(String text) throws IOException {
    String start = text.startsWith(" ") ? text.stripLeading() : text;
    boolean looksLikeFormula = !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0;
    printer.print(looksLikeFormula ? "'" + text : text);
    return this;
  }

  public CsvWriter number(double number) throws IOException {
    printer.print(DecimalNotation.full(number));
    return this;
  }

  /** As a decimal where that is exact, and otherwise as a fraction. */
  public CsvWriter number(Rational number) throws IOException {
    printer.print(number.toReadableString());
    return this;
  }

  public CsvWriter number(BigDecimal number) throws IOException {
    printer.print(number.toPlainString());
    return this;
  }

  /** A number that is already written, or nothing for an empty cell. Never a user's text. */
  public CsvWriter numeral(String digits) throws IOException {
    printer.print(digits);
    return this;
  }

  public void endRow() throws IOException {
    printer.println();
  }
}

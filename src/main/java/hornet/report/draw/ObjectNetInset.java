package hornet.report.draw;

import java.util.OptionalInt;

/**
 * An object net, drawn in a frame of its own below the system net. Insets of net-tokens come first,
 * and go by letters, since a digit on a place would read as a count.
 *
 * @param place the node on which it lies, if it is a net-token
 */
record ObjectNetInset(String title, Diagram diagram, OptionalInt place) {
  private static final int LETTERS = 26;

  /** For the numbers from 1 on: A to Z, then AA, AB and so on. */
  static String letters(int number) {
    return number == 0
        ? ""
        : letters((number - 1) / LETTERS) + (char) ('A' + (number - 1) % LETTERS);
  }
}

package hornet.report.html;

import hornet.report.svg.MarkupEscaping;
import hornet.report.svg.SvgElement;

/** A piece of a page. The template is given no bare strings, so no name can become markup. */
final class HtmlFragment {
  static final HtmlFragment NOTHING = new HtmlFragment("");

  private final String markup;

  private HtmlFragment(String markup) {
    this.markup = markup;
  }

  static HtmlFragment text(Object text) {
    return new HtmlFragment(
        MarkupEscaping.escape(text.toString().replace("\r\n", "\n").replace("\t", "    ")));
  }

  static HtmlFragment picture(SvgElement picture) {
    return new HtmlFragment(picture.toString());
  }

  /** What stands in for a part that a limit has prevented. */
  static HtmlFragment excuse(String reason) {
    return new HtmlFragment("<p class=\"excuse\">" + text(reason) + "</p>");
  }

  @Override
  public String toString() {
    return markup;
  }
}

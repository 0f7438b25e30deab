package hornet.report.html;

import hornet.report.svg.Element;
import hornet.report.svg.Markup;

/** A piece of a page. The template is given no bare strings, so no name can become markup. */
final class Html {
  static final Html NOTHING = new Html("");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  static Html text(Object text) {
    return new Html(Markup.escape(text.toString().replace("\r\n", "\n").replace("\t", "    ")));
  }

  static Html picture(Element picture) {
    return new Html(picture.toString());
  }

  /** What stands in for a part that a limit has prevented. */
  static Html excuse(String reason) {
    return new Html("<p class=\"excuse\">" + text(reason) + "</p>");
  }

  @Override
  public String toString() {
    return markup;
  }
}

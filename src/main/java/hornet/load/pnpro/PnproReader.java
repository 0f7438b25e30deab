package hornet.load.pnpro;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.load.gspn.ImportFindings;
import hornet.load.gspn.ImportedGspn;
import hornet.load.io.BindingFilter;
import hornet.load.io.LabelNormaliser;
import hornet.load.io.QuotedExcerpts;
import hornet.load.io.XmlBinding;
import hornet.load.io.XmlInput;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.xml.sax.ContentHandler;

/** Reads one project of GreatSPN from a parser's events. */
public final class PnproReader {
  /** The name of a project's root element. */
  public static final String ROOT = "project";

  private final XmlInput input;
  private final XmlBinding<PnproDocument>.Builder builder;

  public PnproReader(XmlInput input) {
    this.input = input;
    builder = PnproDocument.BINDING.builder(input);
  }

  public ContentHandler handler() {
    return new BindingFilter(input, "", builder.handler());
  }

  /**
   * The net on the page of the given name or on the only one, once the document has been parsed.
   */
  public ImportedGspn net(Optional<String> page, Consumer<Diagnostic> warnings) {
    PnproDocument project = builder.document();
    List<PnproDocument.Page> chosen =
        project.gspn.stream()
            .filter(
                each ->
                    page.map(LabelNormaliser::clean).map(each.name().text()::equals).orElse(true))
            .toList();
    if (chosen.size() != 1) {
      throw new BadInputException(project.position(), whyNone(project, page));
    }
    ImportFindings findings = new ImportFindings();
    if (page.isEmpty()) {
      project.derivedPages.forEach(
          derived ->
              findings.warn(
                  derived, "only the drawn net is read, not the pages that compose or unfold it"));
    }
    ImportedGspn net = new PageTranslation(chosen.get(0), findings).net();
    findings.tell(warnings);
    return net;
  }

  private static String whyNone(PnproDocument project, Optional<String> page) {
    if (project.gspn.isEmpty()) {
      return "the file holds no <gspn> page, as a project of GreatSPN does";
    }
    List<String> names = project.gspn.stream().map(each -> each.name().text()).toList();
    String fault =
        page.map(name -> "the project has not exactly one drawn net " + QuotedExcerpts.quote(name))
            .orElse("the project holds several nets");
    return "%s; choose among %s by adding %s to the file's name"
        .formatted(
            fault, QuotedExcerpts.quoteSome(names), QuotedExcerpts.quote("#" + names.get(0)));
  }
}

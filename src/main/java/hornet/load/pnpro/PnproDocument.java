package hornet.load.pnpro;

import hornet.load.io.LabelNormaliser;
import hornet.load.io.LocatedElement;
import hornet.load.io.QuotedExcerpts;
import hornet.load.io.XmlBinding;
import hornet.load.syntax.WrittenName;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A PNPRO document as JAXB binds it. The initial values are the defaults of GreatSPN's editor. */
@XmlRootElement(name = PnproReader.ROOT)
final class PnproDocument extends LocatedElement {
  static final XmlBinding<PnproDocument> BINDING = new XmlBinding<>(PnproDocument.class);

  final List<Page> gspn = new ArrayList<>();

  /** The pages that make nets out of other pages. */
  @XmlElements({
    @XmlElement(name = "algebra", type = Named.class),
    @XmlElement(name = "multinet", type = Named.class),
    @XmlElement(name = "unfolding", type = Named.class)
  })
  final List<Named> derivedPages = new ArrayList<>();

  /** Anything with a name. */
  static class Named extends LocatedElement {
    @XmlAttribute String name = "";

    WrittenName name() {
      return new WrittenName(LabelNormaliser.clean(name), position());
    }

    @Override
    public String toString() {
      return QuotedExcerpts.quote(name().text());
    }
  }

  /** A page with a drawn net. */
  static final class Page extends Named {
    final List<Nodes> nodes = new ArrayList<>();
    final List<Edges> edges = new ArrayList<>();

    <T> List<T> all(Function<Nodes, List<T>> kind) {
      return nodes.stream().flatMap(some -> kind.apply(some).stream()).toList();
    }
  }

  /** The nodes of a page. Its texts, and colours that nothing uses, have no effect. */
  static final class Nodes {
    final List<Place> place = new ArrayList<>();
    final List<Transition> transition = new ArrayList<>();
    final List<Constant> constant = new ArrayList<>();
    final List<Template> template = new ArrayList<>();
  }

  /** The arcs of a page. */
  static final class Edges {
    final List<Arc> arc = new ArrayList<>();
  }

  /** A place. */
  static final class Place extends Named {
    @XmlAttribute String type = "DISCRETE";
    @XmlAttribute String marking = "";
    @XmlAttribute String domain = "";
  }

  /** A transition. Only an exponential one has a delay and servers, which is to say a rate. */
  static final class Transition extends Named {
    @XmlAttribute String type = "";
    @XmlAttribute String delay = "1.0";
    @XmlAttribute String nservers = "Infinite";
    @XmlAttribute String weight = "1.0";
    @XmlAttribute String priority = "1";
    @XmlAttribute String guard = "True";
  }

  /** A constant. */
  static final class Constant extends Named {
    @XmlAttribute String consttype = "";
    @XmlAttribute String value = "";
    @XmlAttribute String domain = "";
  }

  /** A constant that each analysis sets. */
  static final class Template extends Named {
    @XmlAttribute String type = "";
  }

  /** An arc. Older files spell its kind and weight {@code type} and {@code multiplicity}. */
  static final class Arc extends LocatedElement {
    @XmlAttribute String tail = "";
    @XmlAttribute String head = "";
    @XmlAttribute @Nullable String kind;
    @XmlAttribute String type = "";
    @XmlAttribute @Nullable String mult;
    @XmlAttribute String multiplicity = "1";

    @Override
    public String toString() {
      return "the arc from " + QuotedExcerpts.quote(tail) + " to " + QuotedExcerpts.quote(head);
    }
  }
}

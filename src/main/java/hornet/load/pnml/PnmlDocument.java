package hornet.load.pnml;

import hornet.load.io.LabelNormaliser;
import hornet.load.io.LocatedElement;
import hornet.load.io.QuotedExcerpts;
import hornet.load.io.XmlBinding;
import jakarta.xml.bind.annotation.XmlAnyElement;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlElements;
import jakarta.xml.bind.annotation.XmlMixed;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** A PNML document as JAXB binds it: the union of what the tools write, with no meaning yet. */
@XmlRootElement(name = "pnml")
final class PnmlDocument extends LocatedElement {
  static final String NAMESPACE = "http://www.pnml.org/version-2009/grammar/pnml";
  static final XmlBinding<PnmlDocument> BINDING = new XmlBinding<>(PnmlDocument.class);

  final List<Page> net = new ArrayList<>();
  final List<Page> module = new ArrayList<>();

  /** TAPAAL declares here the places that several nets share. */
  @XmlElement(name = "shared-place")
  final List<Place> sharedPlaces = new ArrayList<>();

  /** TAPAAL's named numbers. */
  final List<Definition> constant = new ArrayList<>();

  @Nullable Features feature;

  /** Anything that can have an id, a name and a tool's additions. */
  static class Item extends LocatedElement {
    @XmlAttribute @Nullable String id;

    @XmlAttribute(name = "name")
    @Nullable String nameAttribute;

    @Nullable Label name;
    @Nullable Graphics graphics;
    final List<Tool> toolspecific = new ArrayList<>();

    /** These say only how a node is shown. */
    @XmlElements({
      @XmlElement(name = "arcpath", type = Decoration.class),
      @XmlElement(name = "orientation", type = Decoration.class),
      @XmlElement(name = "label", type = Decoration.class),
      @XmlElement(name = "description", type = Decoration.class),
      @XmlElement(name = "tagged", type = Decoration.class),
      @XmlElement(name = "pos", type = Decoration.class)
    })
    final List<Decoration> decorations = new ArrayList<>();

    @XmlAnyElement final List<Element> unknown = new ArrayList<>();

    String id() {
      return LabelNormaliser.clean(Objects.requireNonNullElse(id, ""));
    }

    /** Empty if there is none. */
    String label() {
      return Label.text(name, nameAttribute);
    }

    Stream<Tool> tools(String tool) {
      return toolspecific.stream().filter(some -> tool.equalsIgnoreCase(some.tool));
    }

    /** The first of a tool's additions that has the part. */
    <T> Optional<T> addition(String tool, Function<Tool, @Nullable T> part) {
      return tools(tool).flatMap(some -> Stream.ofNullable(part.apply(some))).findFirst();
    }

    /** The value of a tool's {@code <property key="...">}. */
    Optional<String> property(String tool, String key) {
      return tools(tool)
          .flatMap(some -> some.property.stream())
          .filter(property -> key.equals(property.key) && !property.value.isBlank())
          .map(property -> LabelNormaliser.clean(property.value))
          .findFirst();
    }

    @Override
    public String toString() {
      return QuotedExcerpts.quote(label().isEmpty() ? id() : label());
    }
  }

  /** A net, a page or a module. Tools nest them in every order. */
  static final class Page extends Item {
    @XmlAttribute @Nullable String type;
    @XmlAttribute @Nullable String active;
    final List<Page> net = new ArrayList<>();
    final List<Page> page = new ArrayList<>();
    final List<Place> place = new ArrayList<>();
    final List<Transition> transition = new ArrayList<>();
    final List<PlaceReference> referencePlace = new ArrayList<>();
    final List<Reference> referenceTransition = new ArrayList<>();
    final List<Arc> arc = new ArrayList<>();
    final List<Arc> inputArc = new ArrayList<>();
    final List<Arc> outputArc = new ArrayList<>();
    final List<Arc> inhibitorArc = new ArrayList<>();
    final List<Definition> definition = new ArrayList<>();

    @XmlElementWrapper(name = "finalmarkings")
    @XmlElement(name = "marking")
    @Nullable List<Marking> finalMarkings;
  }

  /** A place. */
  static final class Place extends Item {
    @XmlAttribute(name = "initialMarking")
    @Nullable String markingAttribute;

    @XmlAttribute(name = "capacity")
    @Nullable String capacityAttribute;

    @XmlAttribute @Nullable String invariant;

    /** Only Renew writes several, which add up. */
    final List<Label> initialMarking = new ArrayList<>();

    @Nullable Label hlinitialMarking;
    @Nullable Label finalMarking;
    @Nullable Label capacity;
    @Nullable Label type;
  }

  /** A transition. */
  static final class Transition extends Item {
    @XmlAttribute(name = "guard")
    @Nullable String guardAttribute;

    @XmlAttribute(name = "priority")
    @Nullable String priorityAttribute;

    @XmlAttribute(name = "rate")
    @Nullable String rateAttribute;

    /** TAPAAL's constant delay. */
    @XmlAttribute @Nullable String value;

    @XmlAttribute @Nullable String weight;
    @XmlAttribute @Nullable String invisible;
    @XmlAttribute @Nullable String urgent;
    @XmlAttribute @Nullable String distribution;
    @Nullable Label rate;
    @Nullable Label timed;
    @Nullable Label priority;
    @Nullable Label infiniteServer;
    @Nullable Label delay;
    @Nullable Label guard;
    @Nullable Label condition;
    @Nullable Label type;
  }

  /** A node that stands for one on another page. */
  static class Reference extends Item {
    @XmlAttribute String ref = "";
  }

  /** A reference that must lead to a place. Any other must lead to a transition. */
  static final class PlaceReference extends Reference {}

  /** An arc. */
  static final class Arc extends Item {
    @XmlAttribute String source = "";
    @XmlAttribute String target = "";

    @XmlAttribute(name = "type")
    @Nullable String typeAttribute;

    @XmlAttribute(name = "inscription")
    @Nullable String inscriptionAttribute;

    @XmlAttribute @Nullable String weight;

    /** Only Renew writes several, which add up. */
    final List<Label> inscription = new ArrayList<>();

    @Nullable Label hlinscription;
    @Nullable Label type;
    @Nullable Label arctype;

    @Override
    public String toString() {
      return "the arc from " + QuotedExcerpts.quote(source) + " to " + QuotedExcerpts.quote(target);
    }
  }

  /** A piece of text, in any of the three places where tools put it. */
  static class Label extends LocatedElement {
    @XmlAttribute(name = "value")
    @Nullable String valueAttribute;

    @Nullable String text;
    @Nullable Value value;
    @Nullable Decoration graphics;
    final List<Decoration> toolspecific = new ArrayList<>();

    /** What high-level nets have in place of text. */
    @XmlAnyElement final List<Element> structure = new ArrayList<>();

    static Label of(String text) {
      Label label = new Label();
      label.text = text;
      return label;
    }

    /** The label's text, else the attribute's, else the empty string. */
    static String text(@Nullable Label label, @Nullable String attribute) {
      String text = text(label);
      return text.isEmpty() && attribute != null ? LabelNormaliser.clean(attribute) : text;
    }

    static String text(@Nullable Label label) {
      if (label == null) {
        return "";
      }
      String other = label.value == null ? label.valueAttribute : label.value.text();
      return LabelNormaliser.clean(
          label.text != null ? label.text : Objects.requireNonNullElse(other, ""));
    }
  }

  /** PIPE's text, or a coloured token of SNAKES. */
  static final class Value {
    @XmlMixed @XmlAnyElement final List<Object> content = new ArrayList<>();

    String text() {
      return content.stream()
          .map(part -> part instanceof Element e ? "<" + e.getLocalName() + ">" : part.toString())
          .collect(Collectors.joining());
    }
  }

  /** A final marking, as ProM and pm4py write it. */
  static final class Marking {
    final List<Tokens> place = new ArrayList<>();
  }

  /** The tokens on one place of a {@link Marking}. */
  static final class Tokens extends Label {
    @XmlAttribute String idref = "";
  }

  /** A named rate of PIPE, or a constant of TAPAAL. */
  static final class Definition extends LocatedElement {
    @XmlAttribute String id = "";
    @XmlAttribute String name = "";
    @XmlAttribute String expression = "";
    @XmlAttribute String value = "";
  }

  /** What a file of TAPAAL makes use of. */
  static final class Features {
    @XmlAttribute String isStochastic = "";
  }

  /** A tool's additions to a node or arc. */
  static final class Tool {
    @XmlAttribute String tool = "";
    @XmlAttribute String version = "";
    @XmlAttribute @Nullable String activity;
    @XmlAttribute @Nullable String rateDefinition;
    final List<Property> property = new ArrayList<>();
    @Nullable String probability;
    @Nullable String time;
    @Nullable String subprocess;
    @Nullable String rate;
    @Nullable String weight;
    @Nullable ProcessingTime processingTime;
    @Nullable ConnectionWeights connectionWeights;
    @Nullable Roles roles;
    @Nullable Label tokenCaseSensitive;
  }

  /** How long a transition of Yasper takes. */
  static final class ProcessingTime {
    @Nullable Label mean;
    @Nullable Label deviation;
  }

  /** How an XOR of Yasper chooses its output. */
  static final class ConnectionWeights {
    final List<ConnectionWeight> connectionWeight = new ArrayList<>();
  }

  /** The weight of one output, which is named by its place or its arc. */
  static final class ConnectionWeight {
    @XmlAttribute String connection = "";
    @Nullable Label weight;
  }

  /** The resources that a transition of Yasper needs. */
  static final class Roles {
    final List<Decoration> role = new ArrayList<>();
  }

  /** A key with its value. */
  static final class Property {
    @XmlAttribute String key = "";
    @XmlValue String value = "";
  }

  /** Where a node is drawn. */
  static final class Graphics {
    @Nullable Point position;
  }

  /** A point of the drawing. */
  static final class Point {
    @XmlAttribute String x = "0";
    @XmlAttribute String y = "0";
  }

  /** An element whose content does not matter. */
  static final class Decoration {}
}

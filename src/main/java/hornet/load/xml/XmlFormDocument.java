package hornet.load.xml;

import hornet.load.io.XmlBinding;
import hornet.load.syntax.ClauseSyntax;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.TermSyntax;
import hornet.load.text.TextReader;
import hornet.model.RateSharing;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlTransient;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A document in the XML form as JAXB binds it. Each element gives its part of the syntax tree. The
 * schema has been checked by then, so what it requires is there.
 */
@XmlRootElement(name = XmlReader.ROOT)
final class XmlFormDocument {
  static final String NAMESPACE = "urn:hornet:model";
  static final int VERSION = 1;
  static final XmlBinding<XmlFormDocument> BINDING = new XmlBinding<>(XmlFormDocument.class);

  @XmlAttribute int version = VERSION;

  @XmlElements({
    @XmlElement(name = "const", type = Const.class),
    @XmlElement(name = "def", type = Def.class),
    @XmlElement(name = "kind", type = Kind.class),
    @XmlElement(name = "net", type = Net.class),
    @XmlElement(name = "computedNet", type = ComputedNet.class),
    @XmlElement(name = "importedNet", type = ImportedNet.class),
    @XmlElement(name = "place", type = Typed.class),
    @XmlElement(name = "transition", type = Transition.class),
    @XmlElement(name = "init", type = Init.class),
    @XmlElement(name = "rates", type = Rates.class),
    @XmlElement(name = "mape", type = Mape.class),
    @XmlElement(name = "bound", type = Bound.class),
    @XmlElement(name = "countBound", type = CountBound.class),
    @XmlElement(name = "label", type = Label.class),
    @XmlElement(name = "reward", type = Reward.class),
    @XmlElement(name = "property", type = Property.class)
  })
  final List<Declaring> declarations = new ArrayList<>();

  /** An element that is a declaration. */
  interface Declaring {
    DeclarationSyntax declaration();
  }

  /** An element that is a clause of a system transition. */
  interface Clausal {
    ClauseSyntax clause();
  }

  /** An element whose content is an expression. */
  @XmlTransient
  abstract static class Valued extends XmlFormElement {
    @XmlValue String value = "";
  }

  /** An expression with a name. */
  @XmlTransient
  abstract static class Named extends Valued {
    @XmlAttribute String name = "";
  }

  /** Tokens on a system place. */
  @XmlTransient
  abstract static class Tokens extends Valued {
    @XmlAttribute String place = "";

    List<TermSyntax> tokens() {
      return value.isBlank() ? List.of() : sum(value);
    }
  }

  /** A definition that may have parameters. */
  @XmlTransient
  abstract static class Parameterised extends XmlFormElement implements Declaring {
    @XmlAttribute String name = "";
    final List<Typed> parameter = new ArrayList<>();

    List<DeclarationSyntax.Parameter> parameters() {
      return parameter.stream()
          .map(p -> new DeclarationSyntax.Parameter(p.name(p.name), p.optionalName(p.kind)))
          .toList();
    }
  }

  static final class Const extends Named implements Declaring {
    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Const(name(name), term(value));
    }
  }

  static final class Label extends Named implements Declaring {
    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Label(name(name), term(value));
    }
  }

  static final class Reward extends Named implements Declaring, Clausal {
    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Reward(name(name), term(value));
    }

    @Override
    public ClauseSyntax clause() {
      return new ClauseSyntax.Reward(name(name), term(value));
    }
  }

  static final class Property extends Named implements Declaring {
    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Property(
          name(name), TextReader.embeddedQuery(value, position()));
    }
  }

  static final class Def extends Parameterised {
    String value = "";

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Def(name(name), parameters(), term(value));
    }
  }

  static final class Kind extends XmlFormElement implements Declaring {
    @XmlAttribute String name = "";
    final List<Typed> place = new ArrayList<>();

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Kind(
          name(name), place.stream().map(p -> p.name(p.name)).toList());
    }
  }

  static final class Net extends Parameterised {
    @XmlAttribute String kind = "";
    @XmlAttribute @Nullable String source;
    @XmlAttribute @Nullable String sink;
    final List<Typed> place = new ArrayList<>();
    final List<ObjectTransition> transition = new ArrayList<>();

    @Override
    public DeclarationSyntax declaration() {
      NetBody body =
          new NetBody(
              transition.stream().map(ObjectTransition::transition).toList(),
              place.stream().map(p -> p.name(p.name)).toList(),
              optionalName(source),
              optionalName(sink),
              Optional.empty());
      return new DeclarationSyntax.DrawnNet(name(name), parameters(), name(kind), body);
    }
  }

  static final class ObjectTransition extends XmlFormElement {
    @XmlAttribute String name = "";
    @XmlAttribute String pre = "";
    @XmlAttribute String post = "";
    @XmlAttribute @Nullable String rate;
    @XmlAttribute @Nullable String channel;

    NetBody.Transition transition() {
      Optional<TermSyntax> stated = Optional.ofNullable(rate).map(this::term);
      return new NetBody.Transition(name(name), sum(pre), sum(post), stated, optionalName(channel));
    }
  }

  static final class ComputedNet extends Parameterised {
    @XmlAttribute String kind = "";
    String value = "";

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.ComputedNet(name(name), parameters(), name(kind), term(value));
    }
  }

  static final class ImportedNet extends XmlFormElement implements Declaring {
    @XmlAttribute String name = "";
    @XmlAttribute String kind = "";
    @XmlAttribute String from = "";

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.ImportedNet(name(name), name(kind), from, position());
    }
  }

  /** A place or a parameter. */
  static final class Typed extends XmlFormElement implements Declaring {
    @XmlAttribute String name = "";
    @XmlAttribute @Nullable String kind;

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Places(List.of(name(name)), optionalName(kind));
    }
  }

  static final class Init extends Tokens implements Declaring {
    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Init(name(place), tokens());
    }
  }

  static final class Rates extends XmlFormElement implements Declaring {
    @XmlAttribute String per = "";

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Rates(
          per.equals("event") ? RateSharing.PER_EVENT : RateSharing.PER_TOKEN, position());
    }
  }

  static final class Mape extends Valued implements Declaring {
    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Mape(term(value), position());
    }
  }

  static final class Bound extends Valued implements Declaring {
    @XmlAttribute String variable = "";
    @XmlAttribute String in = "";

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.TokenBound(name(variable), name(in), term(value), position());
    }
  }

  static final class CountBound extends Valued implements Declaring {
    @XmlAttribute String in = "";

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.CountBound(name(in), term(value), position());
    }
  }

  static final class Transition extends XmlFormElement implements Declaring {
    @XmlAttribute String name = "";

    @XmlElements({
      @XmlElement(name = "in", type = In.class),
      @XmlElement(name = "out", type = Out.class),
      @XmlElement(name = "sync", type = Sync.class),
      @XmlElement(name = "forEach", type = ForEach.class),
      @XmlElement(name = "forRange", type = ForRange.class),
      @XmlElement(name = "guard", type = Guard.class),
      @XmlElement(name = "rate", type = Rate.class),
      @XmlElement(name = "reward", type = Reward.class)
    })
    final List<Clausal> clauses = new ArrayList<>();

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Transition(
          name(name), clauses.stream().map(Clausal::clause).toList());
    }
  }

  static final class In extends Tokens implements Clausal {
    @Override
    public ClauseSyntax clause() {
      return new ClauseSyntax.In(name(place), tokens());
    }
  }

  static final class Out extends Tokens implements Clausal {
    @Override
    public ClauseSyntax clause() {
      return new ClauseSyntax.Out(name(place), tokens());
    }
  }

  static final class Sync extends Valued implements Clausal {
    @Override
    public ClauseSyntax clause() {
      return new ClauseSyntax.Sync(sum(value));
    }
  }

  static final class ForEach extends XmlFormElement implements Clausal {
    @XmlAttribute String variable = "";
    final List<String> value = new ArrayList<>();

    @Override
    public ClauseSyntax clause() {
      return new ClauseSyntax.ForEach(name(variable), value.stream().map(this::term).toList());
    }
  }

  static final class ForRange extends XmlFormElement implements Clausal {
    @XmlAttribute String variable = "";
    @XmlAttribute String first = "";
    @XmlAttribute String last = "";

    @Override
    public ClauseSyntax clause() {
      return new ClauseSyntax.ForRange(name(variable), term(first), term(last));
    }
  }

  static final class Guard extends Valued implements Clausal {
    @Override
    public ClauseSyntax clause() {
      return new ClauseSyntax.Guard(term(value), position());
    }
  }

  static final class Rate extends Valued implements Clausal {
    @Override
    public ClauseSyntax clause() {
      return new ClauseSyntax.Rate(term(value), position());
    }
  }
}

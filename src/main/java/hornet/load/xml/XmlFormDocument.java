package hornet.load.xml;

import hornet.chain.TimeDomain;
import hornet.load.io.XmlBinding;
import hornet.load.syntax.ClauseSyntax;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.IndexRange;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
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
  static final XmlBinding<XmlFormDocument> BINDING = new XmlBinding<>(XmlFormDocument.class);

  @XmlAttribute int version;

  @XmlElements({
    @XmlElement(name = "const", type = Const.class),
    @XmlElement(name = "def", type = Def.class),
    @XmlElement(name = "kind", type = Kind.class),
    @XmlElement(name = "net", type = XmlFormNets.Net.class),
    @XmlElement(name = "computedNet", type = ComputedNet.class),
    @XmlElement(name = "importedNet", type = ImportedNet.class),
    @XmlElement(name = "place", type = Typed.class),
    @XmlElement(name = "transition", type = XmlFormClauses.Transition.class),
    @XmlElement(name = "init", type = Init.class),
    @XmlElement(name = "rates", type = Rates.class),
    @XmlElement(name = "time", type = Time.class),
    @XmlElement(name = "for", type = Block.class),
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
    @XmlAttribute @Nullable String indices;

    List<TermSyntax> tokens() {
      return value.isBlank() ? List.of() : sum(value);
    }
  }

  /** An element with a variable over a range. */
  @XmlTransient
  abstract static class Ranging extends XmlFormElement {
    @XmlAttribute String variable = "";
    @XmlAttribute String first = "";
    @XmlAttribute String last = "";

    IndexRange range() {
      return new IndexRange(name(variable), term(first), term(last));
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
    @Nullable Rates rates;

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Kind(
          name(name),
          place.stream().map(Typed::indexedName).toList(),
          Optional.ofNullable(rates).map(Rates::sharing));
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
    @XmlAttribute @Nullable String indices;
    @XmlAttribute @Nullable String kind;

    WrittenName indexedName() {
      return name(name, indices);
    }

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Places(List.of(indexedName()), optionalName(kind));
    }
  }

  static final class Init extends Tokens implements Declaring {
    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Init(name(place, indices), tokens());
    }
  }

  static final class Rates extends XmlFormElement implements Declaring, Clausal {
    @XmlAttribute String per = "";

    RateSharing sharing() {
      return per.equals("event") ? RateSharing.PER_EVENT : RateSharing.PER_TOKEN;
    }

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Rates(sharing(), position());
    }

    @Override
    public ClauseSyntax clause() {
      return new ClauseSyntax.Rates(sharing(), position());
    }
  }

  static final class Time extends XmlFormElement implements Declaring {
    @XmlAttribute String domain = "";

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Time(
          domain.equals("discrete") ? TimeDomain.DISCRETE : TimeDomain.CONTINUOUS, position());
    }
  }

  static final class Block extends Ranging implements Declaring {
    @XmlElements({
      @XmlElement(name = "place", type = Typed.class),
      @XmlElement(name = "transition", type = XmlFormClauses.Transition.class),
      @XmlElement(name = "init", type = Init.class),
      @XmlElement(name = "bound", type = Bound.class),
      @XmlElement(name = "countBound", type = CountBound.class),
      @XmlElement(name = "for", type = Block.class)
    })
    final List<Declaring> declarations = new ArrayList<>();

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Block(
          range(), declarations.stream().map(Declaring::declaration).toList());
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
    @XmlAttribute @Nullable String indices;

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.TokenBound(
          name(variable), name(in, indices), term(value), position());
    }
  }

  static final class CountBound extends Valued implements Declaring {
    @XmlAttribute String in = "";
    @XmlAttribute @Nullable String indices;

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.CountBound(name(in, indices), term(value), position());
    }
  }
}

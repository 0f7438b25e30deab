package hornet.load.xml;

import hornet.load.syntax.ClauseSyntax;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.xml.XmlFormDocument.Clausal;
import hornet.load.xml.XmlFormDocument.Declaring;
import hornet.load.xml.XmlFormDocument.Ranging;
import hornet.load.xml.XmlFormDocument.Rates;
import hornet.load.xml.XmlFormDocument.Reward;
import hornet.load.xml.XmlFormDocument.Tokens;
import hornet.load.xml.XmlFormDocument.Valued;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The elements of a system transition in the XML form. */
final class XmlFormClauses {
  private XmlFormClauses() {}

  static final class Transition extends XmlFormElement implements Declaring {
    @XmlAttribute String name = "";
    @XmlAttribute @Nullable String indices;

    @XmlElements({
      @XmlElement(name = "take", type = Take.class),
      @XmlElement(name = "for", type = ClauseBlock.class),
      @XmlElement(name = "in", type = In.class),
      @XmlElement(name = "out", type = Out.class),
      @XmlElement(name = "sync", type = Sync.class),
      @XmlElement(name = "forEach", type = ForEach.class),
      @XmlElement(name = "forRange", type = ForRange.class),
      @XmlElement(name = "guard", type = Guard.class),
      @XmlElement(name = "rate", type = Rate.class),
      @XmlElement(name = "rates", type = Rates.class),
      @XmlElement(name = "priority", type = Priority.class),
      @XmlElement(name = "reward", type = Reward.class)
    })
    final List<Clausal> clauses = new ArrayList<>();

    @Override
    public DeclarationSyntax declaration() {
      return new DeclarationSyntax.Transition(
          name(name, indices), clauses.stream().map(Clausal::clause).toList());
    }
  }

  static final class ClauseBlock extends Ranging implements Clausal {
    @XmlElements({
      @XmlElement(name = "in", type = In.class),
      @XmlElement(name = "out", type = Out.class),
      @XmlElement(name = "sync", type = Sync.class),
      @XmlElement(name = "for", type = ClauseBlock.class)
    })
    final List<Clausal> clauses = new ArrayList<>();

    @Override
    public ClauseSyntax clause() {
      return new ClauseSyntax.Block(range(), clauses.stream().map(Clausal::clause).toList());
    }
  }

  static final class Take extends XmlFormElement implements Clausal {
    @XmlAttribute String variable = "";
    @XmlAttribute String place = "";
    @XmlAttribute @Nullable String indices;

    @Override
    public ClauseSyntax clause() {
      return new ClauseSyntax.Take(name(variable), name(place, indices));
    }
  }

  static final class Priority extends Valued implements Clausal {
    @Override
    public ClauseSyntax clause() {
      return new ClauseSyntax.Priority(term(value), position());
    }
  }

  static final class In extends Tokens implements Clausal {
    @Override
    public ClauseSyntax clause() {
      return new ClauseSyntax.In(name(place, indices), tokens());
    }
  }

  static final class Out extends Tokens implements Clausal {
    @Override
    public ClauseSyntax clause() {
      return new ClauseSyntax.Out(name(place, indices), tokens());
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

  static final class ForRange extends Ranging implements Clausal {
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

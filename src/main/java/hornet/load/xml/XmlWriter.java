package hornet.load.xml;

import static hornet.load.text.TermWriter.term;

import hornet.base.BadInputException;
import hornet.load.syntax.Clause;
import hornet.load.syntax.Declaration;
import hornet.load.syntax.Name;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.Term;
import hornet.load.text.TermWriter;
import hornet.model.RateSharing;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writes declarations in the XML form, in their order. */
public final class XmlWriter {
  private XmlWriter() {}

  public static String write(List<Declaration> declarations) {
    Xml document = new Xml();
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Places places) {
        places.names().forEach(name -> document.declarations.add(typed(name, places.kind())));
      } else {
        document.declarations.add(declaration(declaration));
      }
    }
    String text = Xml.BINDING.write(document);
    text.chars().filter(XmlWriter::isForbidden).findFirst().ifPresent(XmlWriter::refuse);
    return text;
  }

  private static boolean isForbidden(int character) {
    return (character < ' ' && character != '\t' && character != '\n') || character >= 0xFFFE;
  }

  private static void refuse(int character) {
    throw new BadInputException(
        String.format(Locale.ROOT, "a name holds U+%04X, which XML cannot hold", character));
  }

  private static Xml.Declaring declaration(Declaration declaration) {
    if (declaration instanceof Declaration.Defining defining) {
      return definition(defining);
    } else if (declaration instanceof Declaration.Kind kind) {
      Xml.Kind element = new Xml.Kind();
      element.name = kind.name().text();
      kind.places().forEach(place -> element.place.add(typed(place, Optional.empty())));
      return element;
    } else if (declaration instanceof Declaration.Transition transition) {
      Xml.Transition element = new Xml.Transition();
      element.name = transition.name().text();
      transition.clauses().forEach(clause -> element.clauses.add(clause(clause)));
      return element;
    } else if (declaration instanceof Declaration.Init init) {
      return tokens(new Xml.Init(), init.place(), init.sum());
    } else if (declaration instanceof Declaration.Rates rates) {
      Xml.Rates element = new Xml.Rates();
      element.per = rates.sharing() == RateSharing.PER_EVENT ? "event" : "token";
      return element;
    } else if (declaration instanceof Declaration.Mape mape) {
      return valued(new Xml.Mape(), term(mape.gamma()));
    } else if (declaration instanceof Declaration.TokenBound bound) {
      Xml.Bound element = valued(new Xml.Bound(), term(bound.condition()));
      element.variable = bound.variable().text();
      element.in = bound.domain().text();
      return element;
    } else if (declaration instanceof Declaration.CountBound bound) {
      Xml.CountBound element = valued(new Xml.CountBound(), term(bound.limit()));
      element.in = bound.domain().text();
      return element;
    } else if (declaration instanceof Declaration.Reward reward) {
      return named(new Xml.Reward(), reward.name(), term(reward.amount()));
    }
    Declaration.Property property = (Declaration.Property) declaration;
    return named(new Xml.Property(), property.name(), TermWriter.query(property.query()));
  }

  private static Xml.Declaring definition(Declaration.Defining defining) {
    if (defining instanceof Declaration.Const constant) {
      return named(new Xml.Const(), constant.name(), term(constant.value()));
    } else if (defining instanceof Declaration.Label label) {
      return named(new Xml.Label(), label.name(), term(label.condition()));
    } else if (defining instanceof Declaration.Def def) {
      Xml.Def element = parameterised(new Xml.Def(), def);
      element.value = term(def.body());
      return element;
    } else if (defining instanceof Declaration.ComputedNet net) {
      Xml.ComputedNet element = parameterised(new Xml.ComputedNet(), net);
      element.kind = net.kind().text();
      element.value = term(net.body());
      return element;
    } else if (defining instanceof Declaration.ImportedNet net) {
      Xml.ImportedNet element = new Xml.ImportedNet();
      element.name = net.name().text();
      element.kind = net.kind().text();
      element.from = net.path();
      return element;
    }
    return drawn((Declaration.DrawnNet) defining);
  }

  private static Xml.Net drawn(Declaration.DrawnNet net) {
    Xml.Net element = parameterised(new Xml.Net(), net);
    element.kind = net.kind().text();
    element.source = Node.textOf(net.body().source());
    element.sink = Node.textOf(net.body().sink());
    net.body().places().forEach(place -> element.place.add(typed(place, Optional.empty())));
    for (NetBody.Transition t : net.body().transitions()) {
      Xml.ObjectTransition transition = new Xml.ObjectTransition();
      transition.name = t.name().text();
      transition.pre = TermWriter.marks(t.pre());
      transition.post = TermWriter.marks(t.post());
      transition.rate = t.rate().map(TermWriter::term).orElse(null);
      transition.channel = Node.textOf(t.channel());
      element.transition.add(transition);
    }
    return element;
  }

  private static Xml.Clausal clause(Clause clause) {
    if (clause instanceof Clause.In in) {
      return tokens(new Xml.In(), in.place(), in.sum());
    } else if (clause instanceof Clause.Out out) {
      return tokens(new Xml.Out(), out.place(), out.sum());
    } else if (clause instanceof Clause.Sync sync) {
      return valued(new Xml.Sync(), TermWriter.sum(sync.sum()));
    } else if (clause instanceof Clause.ForEach each) {
      Xml.ForEach element = new Xml.ForEach();
      element.variable = each.variable().text();
      each.values().forEach(value -> element.value.add(term(value)));
      return element;
    } else if (clause instanceof Clause.ForRange range) {
      Xml.ForRange element = new Xml.ForRange();
      element.variable = range.variable().text();
      element.first = term(range.first());
      element.last = term(range.last());
      return element;
    } else if (clause instanceof Clause.Guard guard) {
      return valued(new Xml.Guard(), term(guard.condition()));
    } else if (clause instanceof Clause.Rate rate) {
      return valued(new Xml.Rate(), term(rate.value()));
    }
    Clause.Reward reward = (Clause.Reward) clause;
    return named(new Xml.Reward(), reward.name(), term(reward.amount()));
  }

  private static <E extends Xml.Valued> E valued(E element, String value) {
    element.value = value;
    return element;
  }

  private static <E extends Xml.Named> E named(E element, Name name, String value) {
    element.name = name.text();
    return valued(element, value);
  }

  private static <E extends Xml.Tokens> E tokens(E element, Name place, List<Term> sum) {
    element.place = place.text();
    return valued(element, TermWriter.sum(sum));
  }

  private static <E extends Xml.Parameterised> E parameterised(E element, Declaration.Defining of) {
    element.name = of.name().text();
    of.parameters().forEach(p -> element.parameter.add(typed(p.name(), p.kind())));
    return element;
  }

  private static Xml.Typed typed(Name name, Optional<Name> kind) {
    Xml.Typed element = new Xml.Typed();
    element.name = name.text();
    element.kind = Node.textOf(kind);
    return element;
  }
}

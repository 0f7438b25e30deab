package hornet.load.xml;

import static hornet.load.text.TermWriter.term;

import hornet.base.BadInputException;
import hornet.load.syntax.ClauseSyntax;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.load.text.TermWriter;
import hornet.model.RateSharing;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writes declarations in the XML form, in their order. */
public final class XmlWriter {
  private XmlWriter() {}

  public static String write(List<DeclarationSyntax> declarations) {
    XmlFormDocument document = new XmlFormDocument();
    for (DeclarationSyntax declaration : declarations) {
      if (declaration instanceof DeclarationSyntax.Places places) {
        places.names().forEach(name -> document.declarations.add(typed(name, places.kind())));
      } else {
        document.declarations.add(declaration(declaration));
      }
    }
    String text = XmlFormDocument.BINDING.write(document);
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

  private static XmlFormDocument.Declaring declaration(DeclarationSyntax declaration) {
    if (declaration instanceof DeclarationSyntax.Defining defining) {
      return definition(defining);
    } else if (declaration instanceof DeclarationSyntax.Kind kind) {
      XmlFormDocument.Kind element = new XmlFormDocument.Kind();
      element.name = kind.name().text();
      kind.places().forEach(place -> element.place.add(typed(place, Optional.empty())));
      return element;
    } else if (declaration instanceof DeclarationSyntax.Transition transition) {
      XmlFormDocument.Transition element = new XmlFormDocument.Transition();
      element.name = transition.name().text();
      transition.clauses().forEach(clause -> element.clauses.add(clause(clause)));
      return element;
    } else if (declaration instanceof DeclarationSyntax.Init init) {
      return tokens(new XmlFormDocument.Init(), init.place(), init.sum());
    } else if (declaration instanceof DeclarationSyntax.Rates rates) {
      XmlFormDocument.Rates element = new XmlFormDocument.Rates();
      element.per = rates.sharing() == RateSharing.PER_EVENT ? "event" : "token";
      return element;
    } else if (declaration instanceof DeclarationSyntax.Mape mape) {
      return valued(new XmlFormDocument.Mape(), term(mape.gamma()));
    } else if (declaration instanceof DeclarationSyntax.TokenBound bound) {
      XmlFormDocument.Bound element = valued(new XmlFormDocument.Bound(), term(bound.condition()));
      element.variable = bound.variable().text();
      element.in = bound.domain().text();
      return element;
    } else if (declaration instanceof DeclarationSyntax.CountBound bound) {
      XmlFormDocument.CountBound element =
          valued(new XmlFormDocument.CountBound(), term(bound.limit()));
      element.in = bound.domain().text();
      return element;
    } else if (declaration instanceof DeclarationSyntax.Reward reward) {
      return named(new XmlFormDocument.Reward(), reward.name(), term(reward.amount()));
    }
    DeclarationSyntax.Property property = (DeclarationSyntax.Property) declaration;
    return named(
        new XmlFormDocument.Property(), property.name(), TermWriter.query(property.query()));
  }

  private static XmlFormDocument.Declaring definition(DeclarationSyntax.Defining defining) {
    if (defining instanceof DeclarationSyntax.Const constant) {
      return named(new XmlFormDocument.Const(), constant.name(), term(constant.value()));
    } else if (defining instanceof DeclarationSyntax.Label label) {
      return named(new XmlFormDocument.Label(), label.name(), term(label.condition()));
    } else if (defining instanceof DeclarationSyntax.Def def) {
      XmlFormDocument.Def element = parameterised(new XmlFormDocument.Def(), def);
      element.value = term(def.body());
      return element;
    } else if (defining instanceof DeclarationSyntax.ComputedNet net) {
      XmlFormDocument.ComputedNet element = parameterised(new XmlFormDocument.ComputedNet(), net);
      element.kind = net.kind().text();
      element.value = term(net.body());
      return element;
    } else if (defining instanceof DeclarationSyntax.ImportedNet net) {
      XmlFormDocument.ImportedNet element = new XmlFormDocument.ImportedNet();
      element.name = net.name().text();
      element.kind = net.kind().text();
      element.from = net.path();
      return element;
    }
    return drawn((DeclarationSyntax.DrawnNet) defining);
  }

  private static XmlFormDocument.Net drawn(DeclarationSyntax.DrawnNet net) {
    XmlFormDocument.Net element = parameterised(new XmlFormDocument.Net(), net);
    element.kind = net.kind().text();
    element.source = XmlFormElement.textOf(net.body().source());
    element.sink = XmlFormElement.textOf(net.body().sink());
    net.body().places().forEach(place -> element.place.add(typed(place, Optional.empty())));
    for (NetBody.Transition t : net.body().transitions()) {
      XmlFormDocument.ObjectTransition transition = new XmlFormDocument.ObjectTransition();
      transition.name = t.name().text();
      transition.pre = TermWriter.marks(t.pre());
      transition.post = TermWriter.marks(t.post());
      transition.rate = t.rate().map(TermWriter::term).orElse(null);
      transition.channel = XmlFormElement.textOf(t.channel());
      element.transition.add(transition);
    }
    return element;
  }

  private static XmlFormDocument.Clausal clause(ClauseSyntax clause) {
    if (clause instanceof ClauseSyntax.In in) {
      return tokens(new XmlFormDocument.In(), in.place(), in.sum());
    } else if (clause instanceof ClauseSyntax.Out out) {
      return tokens(new XmlFormDocument.Out(), out.place(), out.sum());
    } else if (clause instanceof ClauseSyntax.Sync sync) {
      return valued(new XmlFormDocument.Sync(), TermWriter.sum(sync.sum()));
    } else if (clause instanceof ClauseSyntax.ForEach each) {
      XmlFormDocument.ForEach element = new XmlFormDocument.ForEach();
      element.variable = each.variable().text();
      each.values().forEach(value -> element.value.add(term(value)));
      return element;
    } else if (clause instanceof ClauseSyntax.ForRange range) {
      XmlFormDocument.ForRange element = new XmlFormDocument.ForRange();
      element.variable = range.variable().text();
      element.first = term(range.first());
      element.last = term(range.last());
      return element;
    } else if (clause instanceof ClauseSyntax.Guard guard) {
      return valued(new XmlFormDocument.Guard(), term(guard.condition()));
    } else if (clause instanceof ClauseSyntax.Rate rate) {
      return valued(new XmlFormDocument.Rate(), term(rate.value()));
    }
    ClauseSyntax.Reward reward = (ClauseSyntax.Reward) clause;
    return named(new XmlFormDocument.Reward(), reward.name(), term(reward.amount()));
  }

  private static <E extends XmlFormDocument.Valued> E valued(E element, String value) {
    element.value = value;
    return element;
  }

  private static <E extends XmlFormDocument.Named> E named(
      E element, WrittenName name, String value) {
    element.name = name.text();
    return valued(element, value);
  }

  private static <E extends XmlFormDocument.Tokens> E tokens(
      E element, WrittenName place, List<TermSyntax> sum) {
    element.place = place.text();
    return valued(element, TermWriter.sum(sum));
  }

  private static <E extends XmlFormDocument.Parameterised> E parameterised(
      E element, DeclarationSyntax.Defining of) {
    element.name = of.name().text();
    of.parameters().forEach(p -> element.parameter.add(typed(p.name(), p.kind())));
    return element;
  }

  private static XmlFormDocument.Typed typed(WrittenName name, Optional<WrittenName> kind) {
    XmlFormDocument.Typed element = new XmlFormDocument.Typed();
    element.name = name.text();
    element.kind = XmlFormElement.textOf(kind);
    return element;
  }
}

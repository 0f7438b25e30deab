package hornet.load.xml;

import static hornet.load.text.TermWriter.term;

import hornet.base.BadInputException;
import hornet.chain.TimeDomain;
import hornet.load.syntax.ClauseSyntax;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.IndexRange;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.load.text.TermWriter;
import hornet.model.RateSharing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writes declarations in the XML form, in their order. */
public final class XmlWriter {
  private XmlWriter() {}

  /** In the oldest version of the form that has all the elements and attributes that it needs. */
  public static String write(List<DeclarationSyntax> declarations) {
    XmlFormDocument document = new XmlFormDocument();
    document.declarations.addAll(declarations(declarations));
    document.version = XmlFormVersion.FIRST.number();
    String text = XmlFormDocument.BINDING.write(document);
    text.chars().filter(XmlWriter::isForbidden).findFirst().ifPresent(XmlWriter::refuse);
    if (XmlFormVersion.FIRST.admits(text)) {
      return text;
    }
    document.version = XmlFormVersion.SECOND.number();
    return XmlFormDocument.BINDING.write(document);
  }

  private static List<XmlFormDocument.Declaring> declarations(
      List<DeclarationSyntax> declarations) {
    List<XmlFormDocument.Declaring> elements = new ArrayList<>();
    for (DeclarationSyntax declaration : declarations) {
      if (declaration instanceof DeclarationSyntax.Places places) {
        places.names().forEach(name -> elements.add(typed(name, places.kind())));
      } else {
        elements.add(declaration(declaration));
      }
    }
    return elements;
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
      element.rates = kind.rateSharing().map(XmlWriter::rates).orElse(null);
      return element;
    } else if (declaration instanceof DeclarationSyntax.Transition transition) {
      XmlFormClauses.Transition element = new XmlFormClauses.Transition();
      element.name = transition.name().text();
      element.indices = XmlFormElement.indicesOf(transition.name());
      transition.clauses().forEach(clause -> element.clauses.add(clause(clause)));
      return element;
    } else if (declaration instanceof DeclarationSyntax.Init init) {
      return tokens(new XmlFormDocument.Init(), init.place(), init.sum());
    } else if (declaration instanceof DeclarationSyntax.Rates rates) {
      return rates(rates.sharing());
    } else if (declaration instanceof DeclarationSyntax.Time time) {
      XmlFormDocument.Time element = new XmlFormDocument.Time();
      element.domain = time.domain() == TimeDomain.DISCRETE ? "discrete" : "continuous";
      return element;
    } else if (declaration instanceof DeclarationSyntax.Block block) {
      XmlFormDocument.Block element = ranging(new XmlFormDocument.Block(), block.range());
      element.declarations.addAll(declarations(block.declarations()));
      return element;
    } else if (declaration instanceof DeclarationSyntax.Mape mape) {
      return valued(new XmlFormDocument.Mape(), term(mape.gamma()));
    } else if (declaration instanceof DeclarationSyntax.TokenBound bound) {
      XmlFormDocument.Bound element = valued(new XmlFormDocument.Bound(), term(bound.condition()));
      element.variable = bound.variable().text();
      element.in = bound.domain().text();
      element.indices = XmlFormElement.indicesOf(bound.domain());
      return element;
    } else if (declaration instanceof DeclarationSyntax.CountBound bound) {
      XmlFormDocument.CountBound element =
          valued(new XmlFormDocument.CountBound(), term(bound.limit()));
      element.in = bound.domain().text();
      element.indices = XmlFormElement.indicesOf(bound.domain());
      return element;
    } else if (declaration instanceof DeclarationSyntax.Reward reward) {
      return named(new XmlFormDocument.Reward(), reward.name(), term(reward.amount()));
    }
    DeclarationSyntax.Property property = (DeclarationSyntax.Property) declaration;
    return named(
        new XmlFormDocument.Property(), property.name(), TermWriter.term(property.query()));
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

  private static XmlFormNets.Net drawn(DeclarationSyntax.DrawnNet net) {
    XmlFormNets.Net element = parameterised(new XmlFormNets.Net(), net);
    element.kind = net.kind().text();
    element.source = XmlFormElement.textOf(net.body().source());
    element.sink = XmlFormElement.textOf(net.body().sink());
    element.sourceIndices = net.body().source().map(XmlFormElement::indicesOf).orElse(null);
    element.sinkIndices = net.body().sink().map(XmlFormElement::indicesOf).orElse(null);
    return withItems(element, net.body());
  }

  private static <E extends XmlFormNets.NetItems> E withItems(E element, NetBody body) {
    body.places().forEach(place -> element.places().add(typed(place, Optional.empty())));
    body.transitions().forEach(t -> element.transitions().add(objectTransition(t)));
    for (NetBody.Block block : body.blocks()) {
      element
          .blocks()
          .add(withItems(ranging(new XmlFormNets.NetBlock(), block.range()), block.body()));
    }
    return element;
  }

  private static XmlFormNets.ObjectTransition objectTransition(NetBody.Transition t) {
    XmlFormNets.ObjectTransition element = new XmlFormNets.ObjectTransition();
    element.name = t.name().text();
    element.indices = XmlFormElement.indicesOf(t.name());
    element.pre = TermWriter.marks(t.pre());
    element.post = TermWriter.marks(t.post());
    element.rate = t.rate().map(TermWriter::term).orElse(null);
    element.channel = XmlFormElement.textOf(t.channel());
    element.channelIndices = t.channel().map(XmlFormElement::indicesOf).orElse(null);
    element.unless = t.unless().isEmpty() ? null : TermWriter.sum(t.unless());
    element.servers = t.servers().map(TermWriter::term).orElse(null);
    element.priority = t.priority().map(TermWriter::term).orElse(null);
    return element;
  }

  private static XmlFormDocument.Clausal clause(ClauseSyntax clause) {
    if (clause instanceof ClauseSyntax.In in) {
      return tokens(new XmlFormClauses.In(), in.place(), in.sum());
    } else if (clause instanceof ClauseSyntax.Out out) {
      return tokens(new XmlFormClauses.Out(), out.place(), out.sum());
    } else if (clause instanceof ClauseSyntax.Sync sync) {
      return valued(new XmlFormClauses.Sync(), TermWriter.sum(sync.sum()));
    } else if (clause instanceof ClauseSyntax.ForEach each) {
      XmlFormClauses.ForEach element = new XmlFormClauses.ForEach();
      element.variable = each.variable().text();
      each.values().forEach(value -> element.value.add(term(value)));
      return element;
    } else if (clause instanceof ClauseSyntax.ForRange range) {
      return ranging(
          new XmlFormClauses.ForRange(),
          new IndexRange(range.variable(), range.first(), range.last()));
    } else if (clause instanceof ClauseSyntax.Block block) {
      XmlFormClauses.ClauseBlock element = ranging(new XmlFormClauses.ClauseBlock(), block.range());
      block.clauses().forEach(inner -> element.clauses.add(clause(inner)));
      return element;
    } else if (clause instanceof ClauseSyntax.Take take) {
      XmlFormClauses.Take element = new XmlFormClauses.Take();
      element.variable = take.variable().text();
      element.place = take.place().text();
      element.indices = XmlFormElement.indicesOf(take.place());
      return element;
    } else if (clause instanceof ClauseSyntax.Priority priority) {
      return valued(new XmlFormClauses.Priority(), term(priority.value()));
    } else if (clause instanceof ClauseSyntax.Rates rates) {
      return rates(rates.sharing());
    } else if (clause instanceof ClauseSyntax.Guard guard) {
      return valued(new XmlFormClauses.Guard(), term(guard.condition()));
    } else if (clause instanceof ClauseSyntax.Rate rate) {
      return valued(new XmlFormClauses.Rate(), term(rate.value()));
    }
    ClauseSyntax.Reward reward = (ClauseSyntax.Reward) clause;
    return named(new XmlFormDocument.Reward(), reward.name(), term(reward.amount()));
  }

  private static XmlFormDocument.Rates rates(RateSharing sharing) {
    XmlFormDocument.Rates element = new XmlFormDocument.Rates();
    element.per = sharing == RateSharing.PER_EVENT ? "event" : "token";
    return element;
  }

  private static <E extends XmlFormDocument.Ranging> E ranging(E element, IndexRange range) {
    element.variable = range.variable().text();
    element.first = term(range.first());
    element.last = term(range.last());
    return element;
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
    element.indices = XmlFormElement.indicesOf(place);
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
    element.indices = XmlFormElement.indicesOf(name);
    element.kind = XmlFormElement.textOf(kind);
    return element;
  }
}

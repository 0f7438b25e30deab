package hornet.load.text;

import static hornet.load.text.TermWriter.name;
import static hornet.load.text.TermWriter.term;
import static java.util.stream.Collectors.joining;

import hornet.chain.TimeDomain;
import hornet.load.syntax.ClauseSyntax;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.IndexRange;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.RateSharing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes declarations in the text form, in their order. */
public final class TextWriter {
  private TextWriter() {}

  /** An empty line parts declarations of different forms, and those of several lines. */
  public static String write(List<DeclarationSyntax> declarations) {
    StringBuilder text = new StringBuilder();
    String previous = "";
    for (DeclarationSyntax declaration : declarations) {
      String next = declaration(declaration);
      boolean isAlike = previous.startsWith(next.substring(0, next.indexOf(' ') + 1));
      if (!previous.isEmpty() && (!isAlike || previous.contains("\n") || next.contains("\n"))) {
        text.append('\n');
      }
      text.append(next).append('\n');
      previous = next;
    }
    return text.toString();
  }

  private static String declaration(DeclarationSyntax declaration) {
    if (declaration instanceof DeclarationSyntax.Defining defining) {
      return definition(defining);
    } else if (declaration instanceof DeclarationSyntax.Kind kind) {
      return kind(kind);
    } else if (declaration instanceof DeclarationSyntax.Block block) {
      return block(
          block.range(), block.declarations().stream().map(TextWriter::declaration).toList());
    } else if (declaration instanceof DeclarationSyntax.Time time) {
      return time.domain() == TimeDomain.DISCRETE ? "time discrete" : "time continuous";
    } else if (declaration instanceof DeclarationSyntax.Places places) {
      return "place " + names(places.names()) + optional(" : ", places.kind());
    } else if (declaration instanceof DeclarationSyntax.Transition transition) {
      List<String> clauses = transition.clauses().stream().map(TextWriter::clause).toList();
      return "transition " + name(transition.name()) + block(clauses);
    } else if (declaration instanceof DeclarationSyntax.Init init) {
      return tokens("init ", init.place(), init.sum());
    } else if (declaration instanceof DeclarationSyntax.Rates rates) {
      return rates(rates.sharing());
    } else if (declaration instanceof DeclarationSyntax.Mape mape) {
      return "mape " + term(mape.gamma());
    } else if (declaration instanceof DeclarationSyntax.TokenBound bound) {
      return "bound %s in %s: %s"
          .formatted(name(bound.variable()), name(bound.domain()), term(bound.condition()));
    } else if (declaration instanceof DeclarationSyntax.CountBound bound) {
      return "bound count(" + name(bound.domain()) + ") <= " + term(bound.limit());
    } else if (declaration instanceof DeclarationSyntax.Reward reward) {
      return "reward " + name(reward.name()) + " = " + term(reward.amount());
    }
    DeclarationSyntax.Property property = (DeclarationSyntax.Property) declaration;
    return "property " + name(property.name()) + " = " + TermWriter.term(property.query());
  }

  private static String kind(DeclarationSyntax.Kind kind) {
    List<String> lines = new ArrayList<>();
    if (!kind.places().isEmpty()) {
      lines.add("places " + names(kind.places()));
    }
    kind.rateSharing().map(TextWriter::rates).ifPresent(lines::add);
    return "kind " + name(kind.name()) + (lines.isEmpty() ? "" : block(lines));
  }

  private static String definition(DeclarationSyntax.Defining defining) {
    String head = name(defining.name()) + parameters(defining.parameters());
    if (defining instanceof DeclarationSyntax.Const constant) {
      return "const " + head + " = " + term(constant.value());
    } else if (defining instanceof DeclarationSyntax.Def def) {
      return "def " + head + " = " + term(def.body());
    } else if (defining instanceof DeclarationSyntax.Label label) {
      return "label " + head + " = " + term(label.condition());
    } else if (defining instanceof DeclarationSyntax.DrawnNet net) {
      return "net " + head + " : " + name(net.kind()) + block(body(net.body()));
    } else if (defining instanceof DeclarationSyntax.ComputedNet net) {
      return "net " + head + " : " + name(net.kind()) + " = " + term(net.body());
    }
    DeclarationSyntax.ImportedNet net = (DeclarationSyntax.ImportedNet) defining;
    return "net " + head + " : " + name(net.kind()) + " from \"" + net.path() + '"';
  }

  private static String parameters(List<DeclarationSyntax.Parameter> parameters) {
    return parameters.isEmpty()
        ? ""
        : parameters.stream()
            .map(parameter -> name(parameter.name()) + optional(": ", parameter.kind()))
            .collect(joining(", ", "(", ")"));
  }

  private static List<String> body(NetBody body) {
    List<String> lines = new ArrayList<>();
    body.source().ifPresent(source -> lines.add("source " + name(source)));
    body.sink().ifPresent(sink -> lines.add("sink " + name(sink)));
    if (!body.places().isEmpty()) {
      lines.add("places " + names(body.places()));
    }
    for (NetBody.Transition t : body.transitions()) {
      lines.add(
          name(t.name())
              + ": "
              + TermWriter.marks(t.pre())
              + " -> "
              + TermWriter.marks(t.post())
              + t.rate().map(rate -> "  rate " + term(rate)).orElse("")
              + optional("  on ", t.channel())
              + (t.unless().isEmpty() ? "" : "  unless " + TermWriter.sum(t.unless()))
              + t.servers().map(servers -> "  servers " + term(servers)).orElse("")
              + t.priority().map(priority -> "  priority " + term(priority)).orElse(""));
    }
    body.blocks().forEach(block -> lines.add(block(block.range(), body(block.body()))));
    return lines;
  }

  private static String clause(ClauseSyntax clause) {
    if (clause instanceof ClauseSyntax.In in) {
      return tokens("in ", in.place(), in.sum());
    } else if (clause instanceof ClauseSyntax.Out out) {
      return tokens("out ", out.place(), out.sum());
    } else if (clause instanceof ClauseSyntax.Take take) {
      return "take " + name(take.variable()) + " in " + name(take.place());
    } else if (clause instanceof ClauseSyntax.Block block) {
      return block(block.range(), block.clauses().stream().map(TextWriter::clause).toList());
    } else if (clause instanceof ClauseSyntax.Priority priority) {
      return "priority " + term(priority.value());
    } else if (clause instanceof ClauseSyntax.Rates rates) {
      return rates(rates.sharing());
    } else if (clause instanceof ClauseSyntax.Sync sync) {
      return "sync " + TermWriter.sum(sync.sum());
    } else if (clause instanceof ClauseSyntax.ForEach each) {
      return "for " + name(each.variable()) + " in {" + TermWriter.list(each.values()) + "}";
    } else if (clause instanceof ClauseSyntax.ForRange range) {
      return "for %s in %s..%s"
          .formatted(name(range.variable()), term(range.first()), term(range.last()));
    } else if (clause instanceof ClauseSyntax.Guard guard) {
      return "guard " + term(guard.condition());
    } else if (clause instanceof ClauseSyntax.Rate rate) {
      return "rate " + term(rate.value());
    }
    ClauseSyntax.Reward reward = (ClauseSyntax.Reward) clause;
    return "reward " + name(reward.name()) + " = " + term(reward.amount());
  }

  private static String tokens(String keyword, WrittenName place, List<TermSyntax> sum) {
    return keyword + name(place) + (sum.isEmpty() ? "" : ": " + TermWriter.sum(sum));
  }

  private static String rates(RateSharing sharing) {
    return sharing == RateSharing.PER_EVENT ? "rates per event" : "rates per token";
  }

  private static String block(IndexRange range, List<String> items) {
    return "for " + TermWriter.range(range) + block(items);
  }

  private static String block(List<String> items) {
    String text = String.join("\n", items);
    if (text.contains("\n")) {
      return " {\n  " + text.replace("\n", "\n  ") + "\n}";
    }
    return text.isEmpty() ? " { }" : " { " + text + " }";
  }

  private static String names(List<WrittenName> names) {
    return names.stream().map(TermWriter::name).collect(joining(", "));
  }

  private static String optional(String prefix, Optional<WrittenName> name) {
    return name.map(present -> prefix + name(present)).orElse("");
  }
}

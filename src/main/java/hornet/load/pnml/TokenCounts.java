package hornet.load.pnml;

import hornet.base.Rational;
import hornet.load.gspn.ImportFindings;
import hornet.load.gspn.SyntaxTerms;
import hornet.load.io.LocatedElement;
import hornet.load.io.QuotedExcerpts;
import hornet.load.pnml.PnmlDocument.Label;
import hornet.load.syntax.TermSyntax;
import hornet.model.Operator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads markings and arc weights in every spelling of a number of black tokens. */
final class TokenCounts {
  /** {@code 2}, {@code 2.0}, or a high-level net's {@code 2'dot}. */
  private static final Pattern COUNT =
      Pattern.compile("\\(?\\+?(\\d{1,30})(?:\\.0+| ?['`] ?\\(?dot(?:\\.all)?\\)?)?\\)?");

  /** PIPE's {@code Default,1,Red,0}. */
  private static final Pattern PER_COLOUR = Pattern.compile("[^,\\d(\\[][^,(]*,.*");

  /** A comma that is not that of {@code #(place, colour)}. */
  private static final Pattern OUTER_COMMA = Pattern.compile(",(?![^(),]*+\\))");

  /** Renew's black token. Semicolons part several. */
  private static final String BLACK = "[]";

  private final ImportFindings findings;
  private final PipeScope scope;
  private final boolean isRenews;

  TokenCounts(PipeScope scope, boolean isRenews, ImportFindings findings) {
    this.scope = scope;
    this.isRenews = isRenews;
    this.findings = findings;
  }

  /** A marking in the labels or else the attribute; nothing if all are empty. */
  OptionalInt marking(
      LocatedElement owner, String what, List<Label> labels, @Nullable String attribute) {
    Optional<TermSyntax> term = weight(owner, what, labels, attribute);
    Optional<Rational> count = term.flatMap(SyntaxTerms::valueOf).filter(Rational::isInt);
    if (term.isPresent() && count.isEmpty()) {
      findings.error(owner, what + " is no fixed number of at most " + Integer.MAX_VALUE);
    }
    return count.map(value -> OptionalInt.of(value.intValueExact())).orElse(OptionalInt.empty());
  }

  /** As {@link #marking}, for the weight of an arc, which may depend on the marking. */
  Optional<TermSyntax> weight(
      LocatedElement owner, String what, List<Label> labels, @Nullable String attribute) {
    List<TermSyntax> parts = new ArrayList<>();
    for (Label label : labels.isEmpty() ? List.of(new Label()) : labels) {
      String text = Label.text(label, attribute);
      if (PER_COLOUR.matcher(text).matches()) {
        parts.add(ofOneColour(owner, what, text));
      } else if (!text.isEmpty()) {
        parts.add(ofText(owner, what, text));
      } else if (!label.structure.isEmpty()) {
        parts.add(
            SyntaxTerms.number(ofStructure(owner, what, label.structure.get(0)), owner.position()));
      }
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(SyntaxTerms.join(Operator.ADD, parts));
  }

  private TermSyntax ofText(LocatedElement owner, String what, String text) {
    List<String> tokens = List.of(StringUtils.split(StringUtils.deleteWhitespace(text), ';'));
    if (tokens.stream().allMatch(BLACK::equals)) {
      return SyntaxTerms.number(tokens.size(), owner.position());
    } else if (isRenews) {
      findings.refuse(
          owner,
          what + " is " + QuotedExcerpts.quote(text) + ", not black tokens []",
          "colours and expressions");
      return SyntaxTerms.number(0, owner.position());
    }
    return scope.isExpression(text)
        ? scope.count(text, owner, what)
        : SyntaxTerms.number(number(owner, what, text), owner.position());
  }

  private int number(LocatedElement owner, String what, String text) {
    Matcher count = COUNT.matcher(text.strip());
    if (!count.matches()) {
      String finding =
          what + " is " + QuotedExcerpts.quote(text) + ", not a number of black tokens";
      if (text.matches("[-+\\d., ]*")) {
        findings.error(owner, finding);
      } else {
        findings.refuse(owner, finding, "colours and expressions");
      }
      return 0;
    }
    return fitting(owner, what, new BigInteger(count.group(1)));
  }

  private int fitting(LocatedElement owner, String what, BigInteger count) {
    if (count.bitLength() >= Integer.SIZE) {
      findings.error(owner, what + " passes the limit of " + Integer.MAX_VALUE);
      return 0;
    }
    return count.intValue();
  }

  private TermSyntax ofOneColour(LocatedElement owner, String what, String text) {
    String[] parts = OUTER_COMMA.split(text, -1);
    TermSyntax total = SyntaxTerms.number(0, owner.position());
    for (int i = 0; i < parts.length; i += 2) {
      String written = i + 1 < parts.length ? parts[i + 1].replace('@', ',') : "?";
      TermSyntax count = ofText(owner, what, written);
      if (SyntaxTerms.is(0, count)) {
        continue;
      }
      if (!scope.useColour(parts[i].strip()) || !SyntaxTerms.is(0, total)) {
        String finding =
            what + " has tokens of a second colour, " + QuotedExcerpts.quote(parts[i].strip());
        findings.refuse(owner, finding, "colours");
      }
      total = count;
    }
    return total;
  }

  /** SNAKES writes the tokens of an untyped place as a multiset, black ones as {@code <token>}. */
  private int ofStructure(LocatedElement owner, String what, Element structure) {
    String name = structure.getLocalName();
    NodeList counts = structure.getElementsByTagNameNS("*", "multiplicity");
    int black = structure.getElementsByTagNameNS("*", "token").getLength();
    if (name.equals("multiset") && black == counts.getLength() && black <= 1) {
      return black == 0 ? 0 : number(owner, what, counts.item(0).getTextContent());
    }
    findings.refuse(
        owner,
        what + " is a <" + name + ">",
        name.matches("inhibitor|flush")
            ? "SNAKES's " + name + " arcs on values"
            : "colours and expressions");
    return 0;
  }
}

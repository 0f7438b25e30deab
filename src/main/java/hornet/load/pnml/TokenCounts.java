package hornet.load.pnml;

import hornet.load.io.LocatedElement;
import hornet.load.io.QuotedExcerpts;
import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads markings and arc weights in every spelling of a number of black tokens. */
final class TokenCounts {
  /** {@code 2}, {@code 2.0}, or a high-level net's {@code 2'dot}. */
  private static final Pattern COUNT =
      Pattern.compile("\\(?\\+?(\\d{1,30})(?:\\.0+| ?['`] ?\\(?dot(?:\\.all)?\\)?)?\\)?");

  /** PIPE's {@code Default,1,Red,0}. */
  private static final Pattern PER_COLOUR = Pattern.compile("[^,\\d][^,]*,.*");

  private final ImportWarnings findings;
  private @Nullable String colour;

  TokenCounts(ImportWarnings findings) {
    this.findings = findings;
  }

  /** The count in the label or else the attribute; nothing if both are empty. */
  OptionalInt read(
      LocatedElement owner,
      String what,
      PnmlDocument.@Nullable Label label,
      @Nullable String other) {
    String text = PnmlDocument.Label.text(label, other);
    if (!text.isEmpty()) {
      return OptionalInt.of(
          PER_COLOUR.matcher(text).matches()
              ? ofOneColour(owner, what, text)
              : number(owner, what, text));
    }
    return label == null || label.structure.isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of(ofStructure(owner, what, label.structure.get(0)));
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

  private int ofOneColour(LocatedElement owner, String what, String text) {
    String[] parts = text.split(",", -1);
    int total = 0;
    for (int i = 0; i < parts.length; i += 2) {
      int count = number(owner, what, i + 1 < parts.length ? parts[i + 1] : text);
      String used = parts[i].strip();
      if (count > 0 && (total > 0 || (colour != null && !colour.equals(used)))) {
        String finding = what + " has tokens of a second colour, " + QuotedExcerpts.quote(used);
        findings.refuse(owner, finding, "colours");
      } else if (count > 0) {
        colour = used;
        total = count;
      }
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
    String feature =
        switch (name) {
          case "inhibitor" -> "inhibitor arcs";
          case "flush" -> "reset arcs";
          default -> "colours and expressions";
        };
    findings.refuse(owner, what + " is a <" + name + ">", feature);
    return 0;
  }
}

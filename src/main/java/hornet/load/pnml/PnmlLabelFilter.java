package hornet.load.pnml;

import hornet.base.BadInputException;
import hornet.load.io.BindingFilter;
import hornet.load.io.XmlInput;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Mends what JAXB would lose in silence. Text that stands bare in a label gets its {@code <text>},
 * and a label that stands twice, of which JAXB would keep the last, is refused.
 */
final class PnmlLabelFilter extends BindingFilter {
  /** The type of Renew's nets, in which several markings or inscriptions add up. */
  static final String RENEW = "RefNet";

  private static final String TEXT = "text";

  private static final Set<String> ADDED_UP_BY_RENEW = Set.of("initialMarking", "inscription");

  /** The elements that bear on the chain, and of which a node has at most one. */
  private static final Set<String> SINGLE =
      words(
          "initialMarking hlinitialMarking finalMarking capacity type arctype inscription"
              + " hlinscription rate weight timed priority infiniteServer guard condition"
              + " probability processingTime mean deviation connectionWeights finalmarkings");

  private static final Set<String> OF_NODES =
      words("place transition arc inputArc outputArc inhibitorArc");

  /** With the nodes, the elements of which any number matter. */
  private static final Set<String> LISTED =
      words(
          "net module page referencePlace referenceTransition shared-place definition constant"
              + " marking toolspecific property connectionWeight initialMarking inscription");

  /** More repetitions of any other element say nothing new, and are slow to bind. */
  private static final int MOST_REPETITIONS = 10;

  /** An element that is being read. */
  private static final class OpenElement {
    final String name;
    final boolean wrapsText;
    final Map<String, Integer> children = new HashMap<>();
    final StringBuilder bareText = new StringBuilder();

    OpenElement(String name, boolean wrapsText) {
      this.name = name;
      this.wrapsText = wrapsText;
    }
  }

  private final XmlInput input;
  private final Deque<OpenElement> open = new ArrayDeque<>(List.of(new OpenElement("", false)));
  private boolean isRenews;
  private int skippedDepth;

  PnmlLabelFilter(XmlInput input, ContentHandler binding) {
    super(input, PnmlDocument.NAMESPACE, binding);
    this.input = input;
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes)
      throws SAXException {
    OpenElement parent = open.element();
    if (skippedDepth > 0 || isNeedless(name, parent)) {
      skippedDepth++;
      return;
    }
    isRenews |= name.equals("net") && RENEW.equals(attributes.getValue("type"));
    if (parent.children.getOrDefault(name, 0) > 1 && isSingle(name, parent.name)) {
      throw new BadInputException(
          input.position(), "this <" + parent.name + "> has a second <" + name + ">; keep one");
    }
    boolean wraps =
        SINGLE.contains(name)
            || name.equals("name")
            || (name.equals("place") && parent.name.equals("marking"));
    open.push(new OpenElement(name, wraps && !parent.name.equals("toolspecific")));
    super.startElement(uri, name, qualified, attributes);
  }

  private boolean isNeedless(String name, OpenElement parent) {
    return parent.children.merge(name, 1, Integer::sum) > MOST_REPETITIONS
        && !LISTED.contains(name)
        && !OF_NODES.contains(name);
  }

  private boolean isSingle(String name, String parent) {
    if (name.equals(TEXT) || name.equals("value")) {
      return SINGLE.contains(parent);
    }
    return SINGLE.contains(name) && !(isRenews && ADDED_UP_BY_RENEW.contains(name));
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    if (skippedDepth == 0 && open.element().wrapsText) {
      open.element().bareText.append(text, start, length);
    } else if (skippedDepth == 0) {
      super.characters(text, start, length);
    }
  }

  @Override
  public void endElement(String uri, String name, String qualified) throws SAXException {
    if (skippedDepth > 0) {
      skippedDepth--;
      return;
    }
    OpenElement element = open.pop();
    String bare = element.bareText.toString().strip();
    if (!bare.isEmpty()
        && Collections.disjoint(element.children.keySet(), List.of(TEXT, "value"))) {
      super.startElement(uri, TEXT, TEXT, new AttributesImpl());
      super.characters(bare.toCharArray(), 0, bare.length());
      super.endElement(uri, TEXT, TEXT);
    }
    super.endElement(uri, name, qualified);
  }
}

package hornet.load.pnml;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.load.gspn.ImportedGspn;
import hornet.load.gspn.LabelledNet;
import hornet.load.pnml.PnmlDocument.Label;
import hornet.model.ObjectTransition;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Writes a net as standard P/T PNML that reads back as the same net. Each rate stands twice: as the
 * weight that ProM and pm4py know, and exactly.
 */
public final class PnmlWriter {
  /** The tool's name on the additions that only Hornet reads. */
  static final String TOOL = "Hornet";

  private static final Map<String, String> VERSIONS =
      Map.of(TOOL, "1", StatedDelays.STOCHASTIC, "0.2", "ProM", "6.4");

  private final LabelledNet net;
  private final Multiset<String> labels;
  private final PnmlDocument.Page page = new PnmlDocument.Page();
  private final Map<String, String> placeIds = new HashMap<>();

  private PnmlWriter(LabelledNet net) {
    this.net = net;
    labels =
        Multiset.copyOf(
            net.transitions().stream().map(LabelledNet.Transition::labelOrName).toList());
  }

  public static String write(LabelledNet net) {
    return PnmlDocument.BINDING.write(new PnmlWriter(net).document());
  }

  private PnmlDocument document() {
    page.id = "page";
    net.places().forEach(this::add);
    net.transitions().forEach(this::add);
    PnmlDocument.Page root = new PnmlDocument.Page();
    root.id = "net";
    root.type = "http://www.pnml.org/version-2009/grammar/ptnet";
    root.name = net.name().isEmpty() ? null : Label.of(net.name());
    root.page.add(page);
    if (!net.finalMarkings().isEmpty()) {
      root.finalMarkings =
          new ArrayList<>(net.finalMarkings().stream().map(this::marking).toList());
    }
    PnmlDocument document = new PnmlDocument();
    document.net.add(root);
    return document;
  }

  private void add(LabelledNet.Place place) {
    PnmlDocument.Place node = new PnmlDocument.Place();
    describe(node, "p" + (page.place.size() + 1), place.name(), place.point());
    placeIds.put(place.name(), node.id());
    int tokens = net.initialMarking().count(place.name());
    if (tokens > 0) {
      node.initialMarking.add(Label.of(Integer.toString(tokens)));
    }
    net.source().filter(place.name()::equals).ifPresent(p -> set(node, TOOL, "source", "true"));
    net.sink().filter(place.name()::equals).ifPresent(p -> set(node, TOOL, "sink", "true"));
    page.place.add(node);
  }

  private void add(LabelledNet.Transition transition) {
    ObjectTransition value = transition.value();
    PnmlDocument.Transition node = new PnmlDocument.Transition();
    String label = transition.labelOrName();
    describe(node, "t" + (page.transition.size() + 1), label, transition.point());
    set(node, StatedDelays.STOCHASTIC, "distributionType", "IMMEDIATE");
    set(node, StatedDelays.STOCHASTIC, "priority", "0");
    set(node, StatedDelays.STOCHASTIC, "invisible", Boolean.toString(transition.silent()));
    set(node, StatedDelays.STOCHASTIC, "weight", decimal(value.rate()));
    if (transition.silent()) {
      tool(node, "ProM").activity = GspnBuilder.INVISIBLE;
    }
    if (!label.equals(value.name()) || labels.count(label) > 1) {
      set(node, TOOL, "name", value.name());
    }
    set(node, TOOL, "rate", value.rate().toReadableString());
    value.channel().ifPresent(channel -> set(node, TOOL, "channel", channel));
    page.transition.add(node);
    value.pre().forEach((place, weight) -> addArc(idOf(place), node.id(), weight));
    value.post().forEach((place, weight) -> addArc(node.id(), idOf(place), weight));
  }

  private static String decimal(Rational rate) {
    return rate.toDecimal(MathContext.DECIMAL64).toPlainString();
  }

  private static void describe(
      PnmlDocument.Item node, String id, String label, Optional<ImportedGspn.Point> point) {
    node.id = id;
    node.name = Label.of(label);
    if (point.isPresent()) {
      PnmlDocument.Point position = new PnmlDocument.Point();
      position.x = point.get().x();
      position.y = point.get().y();
      node.graphics = new PnmlDocument.Graphics();
      node.graphics.position = position;
    }
  }

  private void addArc(String source, String target, int weight) {
    PnmlDocument.Arc arc = new PnmlDocument.Arc();
    arc.id = "a" + (page.arc.size() + 1);
    arc.source = source;
    arc.target = target;
    if (weight != 1) {
      arc.inscription.add(Label.of(Integer.toString(weight)));
    }
    page.arc.add(arc);
  }

  private PnmlDocument.Marking marking(Multiset<String> marks) {
    PnmlDocument.Marking marking = new PnmlDocument.Marking();
    marks.forEach(
        (place, count) -> {
          PnmlDocument.Tokens tokens = new PnmlDocument.Tokens();
          tokens.idref = idOf(place);
          tokens.text = Integer.toString(count);
          marking.place.add(tokens);
        });
    return marking;
  }

  private String idOf(String place) {
    return Objects.requireNonNull(placeIds.get(place));
  }

  private static void set(PnmlDocument.Item node, String tool, String key, String value) {
    PnmlDocument.Property property = new PnmlDocument.Property();
    property.key = key;
    property.value = value;
    tool(node, tool).property.add(property);
  }

  private static PnmlDocument.Tool tool(PnmlDocument.Item node, String name) {
    if (node.tools(name).findAny().isEmpty()) {
      PnmlDocument.Tool tool = new PnmlDocument.Tool();
      tool.tool = name;
      tool.version = Objects.requireNonNull(VERSIONS.get(name));
      node.toolspecific.add(tool);
    }
    return node.tools(name).findFirst().orElseThrow();
  }
}

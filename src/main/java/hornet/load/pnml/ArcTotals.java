package hornet.load.pnml;

import hornet.base.Multiset;
import hornet.load.io.QuotedExcerpts;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Sums up the arcs of each transition into its preset and postset. */
final class ArcTotals {
  private static final Set<String> ORDINARY = Set.of("", "normal", "regular", "timed", "transport");
  private static final Set<String> READING = Set.of("read", "test");
  private static final String ANY_AGE = "[0,inf)";

  /** The arcs of one transition. */
  static final class Surroundings {
    private final Multiset.Builder<String> taken = Multiset.builder();
    private final Multiset.Builder<String> put = Multiset.builder();
    private final Multiset.Builder<String> read = Multiset.builder();
    final List<PnmlDocument.Arc> arcs = new ArrayList<>();

    Multiset<String> pre() {
      return taken.build().plus(onlyRead());
    }

    Multiset<String> post() {
      return put.build().plus(onlyRead());
    }

    /** A read arc is a loop, for those tokens that the transition does not take anyway. */
    private Multiset<String> onlyRead() {
      Multiset<String> consumed = taken.build();
      Multiset.Builder<String> loop = Multiset.builder();
      read.build().forEach((place, n) -> loop.add(place, Math.max(0, n - consumed.count(place))));
      return loop.build();
    }
  }

  private final IdentityHashMap<PnmlDocument.Item, Surroundings> surroundings =
      new IdentityHashMap<>();
  private final NodeNames places;
  private final TokenCounts counts;
  private final ImportWarnings findings;

  ArcTotals(PnmlNodes nodes, NodeNames places, TokenCounts counts, ImportWarnings findings) {
    this.places = places;
    this.counts = counts;
    this.findings = findings;
    for (PnmlDocument.Arc arc : nodes.arcs) {
      Optional<PnmlDocument.Item> source = nodes.resolve(arc.source);
      Optional<PnmlDocument.Item> target = nodes.resolve(arc.target);
      if (source.isPresent() && target.isPresent()) {
        add(arc, source.get(), target.get());
      } else {
        String id = QuotedExcerpts.quote(source.isEmpty() ? arc.source : arc.target);
        findings.error(
            arc, ImportWarnings.describe(arc) + ": " + id + " is no place or transition");
      }
    }
  }

  Surroundings of(PnmlDocument.Item transition) {
    return surroundings.computeIfAbsent(transition, key -> new Surroundings());
  }

  private void add(PnmlDocument.Arc arc, PnmlDocument.Item source, PnmlDocument.Item target) {
    String type =
        PnmlDocument.Label.text(arc.arctype, PnmlDocument.Label.text(arc.type, arc.typeAttribute))
            .toLowerCase(Locale.ROOT);
    boolean inward = source instanceof PnmlDocument.Place;
    if (type.startsWith("prio")) {
      findings.priorityDropped(arc);
    } else if (!ORDINARY.contains(type) && !READING.contains(type)) {
      String kind = type.contains("inhib") ? "inhibitor" : type;
      findings.refuse(
          arc,
          ImportWarnings.describe(arc) + " is of type " + QuotedExcerpts.quote(type),
          kind + " arcs");
    } else if (inward == (target instanceof PnmlDocument.Place)) {
      findings.error(
          arc, ImportWarnings.describe(arc) + " joins two " + (inward ? "places" : "transitions"));
    } else {
      Surroundings around = of(inward ? target : source);
      around.arcs.add(arc);
      Multiset.Builder<String> side = inward ? around.taken : around.put;
      (READING.contains(type) ? around.read : side)
          .add(places.of(inward ? source : target), weight(arc));
      arc.unknown.forEach(element -> findings.unknown(arc, element));
    }
  }

  /** TAPAAL's inscription is an interval of ages on input arcs; its weight is an attribute. */
  private int weight(PnmlDocument.Arc arc) {
    String inscription = PnmlDocument.Label.text(null, arc.inscriptionAttribute);
    boolean interval = inscription.startsWith("[") || inscription.startsWith("(");
    if (interval && !inscription.replace(" ", "").startsWith(ANY_AGE)) {
      findings.timingDropped(arc);
    }
    String what = "the weight of " + ImportWarnings.describe(arc);
    String attribute = arc.weight != null || interval ? arc.weight : inscription;
    PnmlDocument.Label label = arc.hlinscription != null ? arc.hlinscription : arc.inscription;
    return counts.read(arc, what, label, attribute).orElse(1);
  }
}

package hornet.backend.greatspn.net;

import hornet.backend.greatspn.formula.SpeltFormula;
import java.util.ArrayList;
import java.util.List;

/** The lines that the editor writes beside each node and arc. Long formulas are not shown. */
final class NodeCaptions {
  private static final int LONGEST = 48;

  private final RateNames rates;
  private final boolean showsRates;
  private final boolean showsGuards;

  NodeCaptions(Gspn net, RateNames rates) {
    this.rates = rates;
    this.showsRates = net.transitions().stream().allMatch(t -> rate(t).length() <= LONGEST);
    this.showsGuards = net.transitions().stream().allMatch(t -> guard(t).length() <= LONGEST);
  }

  boolean showsRates() {
    return showsRates;
  }

  boolean showsGuards() {
    return showsGuards;
  }

  List<String> of(Gspn.Place place) {
    return List.of(place.name() + place.domain().map(domain -> " : " + domain.name()).orElse(""));
  }

  /** The name, the rate, the number of servers and the guard, as far as they are shown. */
  List<String> of(Gspn.Transition transition) {
    List<String> lines = new ArrayList<>(List.of(transition.name()));
    if (showsRates) {
      lines.add(rate(transition));
      lines.add("1 server"); // or as much for other servers, or a priority
    }
    if (showsGuards && transition.guard().isPresent()) {
      lines.add(guard(transition));
    }
    return lines;
  }

  List<String> of(Gspn.Arc arc) {
    String text = arc.tokens().inEditor();
    return text.equals("1") ? List.of() : List.of(text);
  }

  private String rate(Gspn.Transition transition) {
    return rates.inEditor(transition.timing().rate());
  }

  private static String guard(Gspn.Transition transition) {
    return transition.guard().map(SpeltFormula::editor).orElse("");
  }
}

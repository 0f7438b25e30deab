package hornet.backend.greatspn.net;

import hornet.backend.greatspn.formula.SpeltFormula;
import hornet.flat.coloured.ColouredTransition.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Tells where a net is beyond GreatSPN's solvers, which need not say so themselves. */
final class SolverLimits {
  private static final int WNRG_TOKENS = 254;
  private static final int WNRG_PLACES = 3000;
  private static final int WNRG_TRANSITIONS = 30_000;

  /** It makes a variable of each colour that a transition takes, and has so many for a class. */
  private static final int WNRG_VARIABLES = 10;

  /** Its lines hold 1,024 characters, some of which go to names and coordinates. */
  private static final int WNRG_FORMULA = 850;

  /** DSPN-Tool has no fixed limits. These are the largest sizes at which it has been tried. */
  private static final int TRIED_TOKENS = 70_000;

  private static final int TRIED_PLACES = 5000;
  private static final int TRIED_TRANSITIONS = 50_000;

  private SolverLimits() {}

  /** A warning for each limit that the net passes. */
  static List<String> of(Gspn net) {
    String advice = net.isColoured() ? "unfold it in the editor for DSPN-Tool" : "use DSPN-Tool";
    return Stream.concat(
            (net.isColoured() || isOrdinary(net) ? ofWnrg(net) : List.<String>of())
                .stream()
                    .map(
                        limit ->
                            "the net passes a limit of WNRG and WNSRG: " + limit + "; " + advice),
            ofDspnTool(net).stream()
                .map(limit -> "the net is larger than DSPN-Tool is known to take: " + limit))
        .toList();
  }

  /** A plain net with a formula in it is for DSPN-Tool alone, whatever its size. */
  private static boolean isOrdinary(Gspn net) {
    return net.transitions().stream()
        .allMatch(
            t ->
                !(t.timing().rate() instanceof Gspn.DependentRate)
                    && t.guard().isEmpty()
                    && t.arcs().stream().allMatch(arc -> arc.tokens().formula().isEmpty()));
  }

  /** Each way in which the net passes a limit of WNRG and WNSRG. */
  static List<String> ofWnrg(Gspn net) {
    List<String> passed = new ArrayList<>(sizes(net, WNRG_TOKENS, WNRG_PLACES, WNRG_TRANSITIONS));
    for (Gspn.Transition transition : net.transitions()) {
      int colours = colours(transition);
      if (colours > WNRG_VARIABLES) {
        passed.add(more(transition.name() + " reads " + colours + " colours", WNRG_VARIABLES));
        break;
      }
    }
    int longest = formulas(net).mapToInt(String::length).max().orElse(0);
    if (longest > WNRG_FORMULA) {
      passed.add("a formula takes " + longest + " characters, and a line may have 1024 in all");
    }
    return passed;
  }

  /** Each way in which the net is larger than any that DSPN-Tool is known to take. */
  private static List<String> ofDspnTool(Gspn net) {
    return sizes(net, TRIED_TOKENS, TRIED_PLACES, TRIED_TRANSITIONS);
  }

  private static List<String> sizes(Gspn net, int tokens, int places, int transitions) {
    List<String> passed = new ArrayList<>();
    net.places().stream()
        .max(Comparator.comparingInt(Gspn.Place::capacity))
        .filter(place -> place.capacity() > tokens)
        .ifPresent(
            place ->
                passed.add(
                    more(place.name() + " may hold " + place.capacity() + " tokens", tokens)));
    if (net.places().size() > places) {
      passed.add(more("it has " + net.places().size() + " places", places));
    }
    if (net.transitions().size() > transitions) {
      passed.add(more("it has " + net.transitions().size() + " transitions", transitions));
    }
    return passed;
  }

  private static int colours(Gspn.Transition transition) {
    return transition.arcs().stream()
        .filter(arc -> arc.role() != Role.OUTPUT)
        .mapToInt(arc -> StringUtils.countMatches(arc.tokens().inEditor(), '<'))
        .sum();
  }

  private static String more(String fact, int limit) {
    return fact + ", more than " + limit;
  }

  /** What WNRG must read from one line each. */
  private static Stream<String> formulas(Gspn net) {
    Stream<SpeltFormula> tokens =
        Stream.concat(
                net.places().stream().map(Gspn.Place::initial),
                net.transitions().stream().flatMap(t -> t.arcs().stream()).map(Gspn.Arc::tokens))
            .flatMap(some -> some.formula().stream());
    Stream<SpeltFormula> guards = net.transitions().stream().flatMap(t -> t.guard().stream());
    return Stream.concat(tokens, guards).map(SpeltFormula::solver);
  }
}

package hornet.monitoring;

import hornet.base.BadInputException;
import hornet.base.NearestName;
import hornet.base.Setting;
import hornet.load.gspn.LabelledNet;
import hornet.load.gspn.LabelledNet.Transition;
import hornet.load.io.LabelNormaliser;
import hornet.load.io.QuotedExcerpts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which transitions stand for each activity of a log, and which leave no event in it. */
final class ActivityLabelling {
  /**
   * Names that miners and the net operators give to routing, and ProM to the steps of an activity.
   */
  private static final Pattern ROUTING =
      Pattern.compile(
          "(?i)(?:tau|τ)(?:[\\W_\\d].*)?|fork|join|restart" + "|.*\\+ ?(?:start|schedule|assign)");

  private static final Pattern COMPLETE = Pattern.compile("(?i) ?\\+ ?complete$");

  private final List<Transition> transitions;
  private final Map<Integer, List<Integer>> byActivity = new HashMap<>();
  private final BitSet silent = new BitSet();
  private final List<String> unlogged = new ArrayList<>();

  ActivityLabelling(LabelledNet net, List<String> activities, Collection<String> declaredSilent) {
    transitions = net.transitions();
    declaredSilent.forEach(name -> silence(name, net));
    Map<String, Integer> numbers = new HashMap<>();
    activities.forEach(activity -> numbers.put(activity, numbers.size()));
    boolean hasLabels = transitions.stream().anyMatch(t -> !t.label().isEmpty());
    for (int t = 0; t < transitions.size(); t++) {
      Transition transition = transitions.get(t);
      String label = labelOf(transition);
      Integer activity =
          numbers.getOrDefault(label, numbers.get(COMPLETE.matcher(label).replaceFirst("")));
      if (silent.get(t) || transition.silent()) {
        silent.set(t);
      } else if (activity != null) {
        byActivity.computeIfAbsent(activity, key -> new ArrayList<>()).add(t);
      } else if ((hasLabels && transition.label().isEmpty()) || ROUTING.matcher(label).matches()) {
        silent.set(t);
      } else if (!unlogged.contains(label)) {
        unlogged.add(label);
      }
    }
  }

  private static String labelOf(Transition transition) {
    return LabelNormaliser.clean(transition.labelOrName());
  }

  private void silence(String given, LabelledNet net) {
    String name = LabelNormaliser.clean(given);
    int[] named =
        IntStream.range(0, transitions.size())
            .filter(
                t ->
                    labelOf(transitions.get(t)).equals(name)
                        || transitions.get(t).value().name().equals(name))
            .toArray();
    if (named.length == 0) {

      throw new BadInputException(
          Setting.SILENT_TRANSITION,
          "the net has no transition "
              + QuotedExcerpts.quote(name)
              + NearestName.suggestion(name, labelsOf(net)));
    }
    IntStream.of(named).forEach(silent::set);
  }

  static List<String> labelsOf(LabelledNet net) {
    return net.transitions().stream().map(ActivityLabelling::labelOf).toList();
  }

  /** Empty for an activity that the net does not know. */
  List<Integer> transitionsOf(int activity) {
    return byActivity.getOrDefault(activity, List.of());
  }

  boolean isSilent(int t) {
    return silent.get(t);
  }

  /** The labels that are not silent and that the log never names. */
  List<String> unlogged() {
    return List.copyOf(unlogged);
  }
}

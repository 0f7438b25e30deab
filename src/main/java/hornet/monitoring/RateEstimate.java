package hornet.monitoring;

import hornet.load.gspn.LabelledNet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The rates that a log gives a net.
 *
 * @param net the net with its new rates, marked as at the start of a case
 * @param firings how often each of its transitions fired in the fitting traces
 * @param events the events of all traces, a start and its completion counted once
 * @param unknownActivities those that no transition stands for, with their numbers of events
 */
public record RateEstimate(
    LabelledNet net,
    List<Long> firings,
    long traces,
    long fitting,
    long events,
    Map<String, Long> unknownActivities) {

  public RateEstimate {
    firings = List.copyOf(firings);
    unknownActivities = Collections.unmodifiableMap(new LinkedHashMap<>(unknownActivities));
  }
}

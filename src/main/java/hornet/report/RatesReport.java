package hornet.report;

import hornet.model.ObjectTransition;
import hornet.monitoring.RateEstimate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The rates that a log gives a net, and how well the log fits. */
public final class RatesReport {
  private RatesReport() {}

  public static String summary(RateEstimate estimate) {
    return estimate.fitting()
        + " of "
        + estimate.traces()
        + " traces fit; events: "
        + estimate.events()
        + "; unknown activities: "
        + estimate.unknownActivities().size();
  }

  public static TextTable table(RateEstimate estimate) {
    return TextTable.of(
        List.of("transition", "firings", "rate"),
        IntStream.range(0, estimate.firings().size())
            .mapToObj(
                t ->
                    List.of(
                        transition(estimate, t).name(),
                        estimate.firings().get(t).toString(),
                        transition(estimate, t).rate().toString()))
            .toList());
  }

  public static String json(RateEstimate estimate) {
    return JsonWriter.object(
        json -> {
          json.writeNumberField("traces", estimate.traces());
          json.writeNumberField("fitting", estimate.fitting());
          json.writeNumberField("events", estimate.events());
          json.writeObjectFieldStart("unknown");
          for (Map.Entry<String, Long> activity : estimate.unknownActivities().entrySet()) {
            json.writeNumberField(activity.getKey(), activity.getValue());
          }
          json.writeEndObject();
          json.writeArrayFieldStart("transitions");
          for (int t = 0; t < estimate.firings().size(); t++) {
            json.writeStartObject();
            json.writeStringField("name", transition(estimate, t).name());
            json.writeNumberField("firings", estimate.firings().get(t));
            json.writeNumberField("rate", transition(estimate, t).rate().doubleValue());
            json.writeStringField("fraction", transition(estimate, t).rate().toString());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  private static ObjectTransition transition(RateEstimate estimate, int t) {
    return estimate.net().transitions().get(t).value();
  }
}

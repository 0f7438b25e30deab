package hornet.report;

import hornet.engine.ChainCounts;
import java.util.List;

/** The size of a chain. */
public final class ChainCountsReport {
  private ChainCountsReport() {}

  public static TextTable table(ChainCounts census) {
    return new TextTable(
        List.of(
            List.of("states", Long.toString(census.states())),
            List.of("transitions", Long.toString(census.transitions())),
            List.of("deadlocks", Long.toString(census.deadlocks())),
            List.of("nets", Long.toString(census.nets())),
            List.of("truncated", census.truncated() ? "yes" : "no")));
  }

  public static String json(ChainCounts census) {
    return JsonWriter.object(
        json -> {
          json.writeNumberField("states", census.states());
          json.writeNumberField("transitions", census.transitions());
          json.writeNumberField("deadlocks", census.deadlocks());
          json.writeNumberField("nets", census.nets());
          json.writeBooleanField("truncated", census.truncated());
        });
  }
}

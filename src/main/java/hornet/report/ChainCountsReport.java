package hornet.report;

import hornet.engine.ChainCounts;
import java.util.List;

/** The size of a chain. */
public record ChainCountsReport(ChainCounts counts) {

  public TextTable table() {
    return new TextTable(
        List.of(
            List.of("states", Long.toString(counts.states())),
            List.of("transitions", Long.toString(counts.transitions())),
            List.of("deadlocks", Long.toString(counts.deadlocks())),
            List.of("nets", Long.toString(counts.nets())),
            List.of("truncated", counts.truncated() ? "yes" : "no")));
  }

  public String json() {
    return JsonWriter.object(
        json -> {
          json.writeNumberField("states", counts.states());
          json.writeNumberField("transitions", counts.transitions());
          json.writeNumberField("deadlocks", counts.deadlocks());
          json.writeNumberField("nets", counts.nets());
          json.writeBooleanField("truncated", counts.truncated());
        });
  }
}

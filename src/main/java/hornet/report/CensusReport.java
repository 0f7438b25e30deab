package hornet.report;

import hornet.engine.Census;
import java.util.List;

/** The size of a chain. */
public final class CensusReport {
  private CensusReport() {}

  public static Table table(Census census) {
    return new Table(
        List.of(
            List.of("states", Long.toString(census.states())),
            List.of("transitions", Long.toString(census.transitions())),
            List.of("deadlocks", Long.toString(census.deadlocks())),
            List.of("nets", Long.toString(census.nets())),
            List.of("truncated", census.truncated() ? "yes" : "no")));
  }

  public static String json(Census census) {
    return Json.object(
        json -> {
          json.writeNumberField("states", census.states());
          json.writeNumberField("transitions", census.transitions());
          json.writeNumberField("deadlocks", census.deadlocks());
          json.writeNumberField("nets", census.nets());
          json.writeBooleanField("truncated", census.truncated());
        });
  }
}

package hornet.simulation;

import hornet.model.Property;
import hornet.model.Query;
import java.util.BitSet;
import java.util.List;

/** Decides bounded properties. A run goes on only until the last of them is decided. */
record QueryExperiment(List<Property> properties) implements Experiment {
  @Override
  public List<MeasuredQuantity> quantities() {
    return properties.stream()
        .map(
            property ->
                new MeasuredQuantity(
                    property.name(), !(property.query() instanceof Query.OnReward)))
        .toList();
  }

  @Override
  public Runnable attach(TimedRun run, List<SampleTally.Builder> tallies) {
    List<BoundedQueryMonitor> monitors =
        properties.stream().map(p -> BoundedQueryMonitor.of(p.query(), run)).toList();
    BitSet open = new BitSet();
    return () -> {
      open.set(0, monitors.size());
      while (true) {
        for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
          double value = monitors.get(i).look();
          if (!Double.isNaN(value)) {
            tallies.get(i).add(value, BoundedQueryMonitor.isCut(properties.get(i).query(), run));
            open.clear(i);
          }
        }
        if (open.isEmpty()) {
          return;
        }
        run.advance();
      }
    };
  }
}

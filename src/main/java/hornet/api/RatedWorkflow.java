package hornet.api;

import hornet.base.Rational;
import hornet.load.NetFiles;
import hornet.monitoring.RateEstimate;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A workflow net with the rates that a log gave it, and how well the log fits. */
public final class RatedWorkflow {
  private final RateEstimate estimate;
  private final List<Path> inputs;

  RatedWorkflow(RateEstimate estimate, List<Path> inputs) {
    this.estimate = estimate;
    this.inputs = inputs;
  }

  /** By the transition's name, as {@code 2/3}. Those of one name add up, as in the language. */
  public Map<String, String> rates() {
    Map<String, Rational> sums = new LinkedHashMap<>();
    estimate
        .net()
        .transitions()
        .forEach(t -> sums.merge(t.value().name(), t.value().rate(), Rational::add));
    Map<String, String> rates = new LinkedHashMap<>();
    sums.forEach((name, rate) -> rates.put(name, rate.toString()));
    return Collections.unmodifiableMap(rates);
  }

  public long traces() {
    return estimate.traces();
  }

  /** Those of the traces that the rates come from. */
  public long fittingTraces() {
    return estimate.fitting();
  }

  /** The model whose one net-token is this net, at the start of a case. */
  public HornetModel model(String name) {
    return HornetModel.parse(name, NetFiles.text(estimate.net()));
  }

  /** As a {@code .pnml}, {@code .hornet} or {@code .xml} file, which is none of the inputs. */
  public Path write(Path file) {
    return HornetException.around(
        () -> {
          NetFiles.requireWritable(file, inputs);
          NetFiles.write(estimate.net(), file);
          return file;
        });
  }
}

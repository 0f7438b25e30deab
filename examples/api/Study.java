import hornet.api.Analyser;
import hornet.api.HornetModel;
import hornet.api.LogRateEstimator;
import hornet.api.RatedWorkflow;
import hornet.api.Simulator;
import hornet.api.Verifier;
import java.nio.file.Path;
import java.util.List;

/**
 * A small research pipeline: takes rates from a log, sweeps a constant, simulates a model that has
 * no bounds, and has Maude confirm the chain.
 *
 * <pre>java -cp target/hornet.jar examples/api/Study.java examples</pre>
 */
public final class Study {
  private Study() {}

  public static void main(String[] args) {
    Path examples = Path.of(args.length > 0 ? args[0] : "examples");

    RatedWorkflow claims =
        LogRateEstimator.standard()
            .estimate(
                examples.resolve("monitoring/claims.pnml"),
                examples.resolve("monitoring/claims.csv"));
    System.out.println(claims.fittingTraces() + " traces give " + claims.rates());

    HornetModel orders = HornetModel.load(examples.resolve("adaptive-orders.hornet"));
    Analyser.standard().sweep(orders, List.of("gamma=0.25:0.25:0.75")).forEach(System.out::println);

    HornetModel queue = HornetModel.load(examples.resolve("growing-queue.hornet"));
    System.out.println(
        "simulated: "
            + Simulator.standard().withRuns(2000).estimate(queue.withoutBounds(), "emptied_soon"));

    System.out.println(Verifier.standard().withBackends(List.of("maude")).verify(queue).statuses());
  }
}

import hornet.api.Analyser;
import hornet.api.Exporter;
import hornet.api.HornetModel;
import hornet.api.Result;
import java.nio.file.Path;
import java.util.List;

/**
 * Builds a job that learns from each failure, asks how likely it is to succeed, and exports it.
 *
 * <pre>java -cp target/hornet.jar examples/api/Retries.java out</pre>
 */
public final class Retries {
  private Retries() {}

  public static void main(String[] args) {
    HornetModel model =
        HornetModel.builder("retries")
            .constant("retries", "1")
            .kind("Job")
            .net(
                "Task",
                "Job",
                List.of(
                    "succeed: running -> done",
                    "fail: running -> failed  rate 2",
                    "reset: failed -> running  on reset"))
            .place("queue", "Job")
            .place("budget")
            .transition(
                "retry",
                List.of(
                    "in budget",
                    "in queue: x",
                    "out queue: add_rate(x, succeed, 1)",
                    "sync x.reset"))
            .init("queue", "Task[running]")
            .init("budget", "retries")
            .label("done", "count(x in queue: marks(x, done) == 1) == 1")
            .build();

    Analyser analyser = Analyser.standard().withExact(true);
    for (int retries = 0; retries <= 2; retries++) {
      HornetModel variant = model.withConstant("retries", Integer.toString(retries));
      Result success = analyser.answer(variant, "P=? [ F done ]");
      long states = analyser.explore(variant).states();
      System.out.println(
          retries + ": " + success.exact().orElseThrow() + ", " + states + " states");
    }

    Path folder = Path.of(args.length > 0 ? args[0] : "out");
    Exporter.to(Exporter.Target.PRISM).write(model, folder).forEach(System.out::println);
  }
}

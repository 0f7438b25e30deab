package hornet.report;

import hornet.base.DecimalNotation;
import hornet.chain.TimeDomain;
import hornet.engine.RandomWalker;
import hornet.model.NetLegend;
import hornet.simulation.TimedRun;
import hornet.task.SimulateTask;
import java.io.IOException;
import java.io.Writer;

/** One run, as its states and the events between them. */
public final class TraceReport {
  private static final int CLOCK_DIGITS = 6;

  private TraceReport() {}

  /** Plays the run for so many steps or up to a time, whichever comes first. */
  public static void write(SimulateTask.Trace trace, Writer out) throws IOException {
    TimedRun run = trace.run();
    TimeDomain time = trace.model().time();
    RandomWalker walker = run.walker();
    NetLegend legend = new NetLegend(trace.model());
    int width =
        time == TimeDomain.DISCRETE ? Long.toString(trace.steps()).length() : CLOCK_DIGITS + 3;
    String indent = " ".repeat(width + 2);
    while (true) {
      String clock =
          time == TimeDomain.DISCRETE
              ? Long.toString(run.steps())
              : DecimalNotation.rounded(run.enteredAt(), CLOCK_DIGITS);
      out.write(" ".repeat(Math.max(0, width - clock.length())) + clock + "  ");
      out.write(legend.state(walker.state()) + "\n");
      for (String line : legend.takeLines()) {
        out.write(indent + "where " + line + "\n");
      }
      if (walker.isAbsorbed() && !walker.isTruncated()) {
        out.write(indent + "deadlock\n");
      }
      if (walker.isAbsorbed() || run.steps() >= trace.steps() || run.leavesAt() > trace.until()) {
        return;
      }
      run.advance();
      out.write(indent + "-> " + walker.lastStep().describe(legend) + "\n");
    }
  }
}

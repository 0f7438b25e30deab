package hornet.report.html;

import hornet.base.DecimalNotation;
import hornet.base.LimitException;
import hornet.chain.TimeDomain;
import hornet.engine.RandomWalker;
import hornet.model.Model;
import hornet.model.NetLegend;
import hornet.model.State;
import hornet.report.draw.HighlightedStep;
import hornet.report.draw.Storyboard;
import hornet.simulation.Simulation;
import hornet.simulation.TimedRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The run that {@code hornet simulate} plays for the same seed, with a picture of each state.
 *
 * @param nets says what each net is that the run shows under a number
 */
record SampleRun(List<Frame> frames, HtmlFragment ending, List<HtmlFragment> nets) {

  private static final int CLOCK_DIGITS = 4;

  /** A state, and the event that led to it. */
  record Frame(
      int number,
      HtmlFragment clock,
      HtmlFragment event,
      HtmlFragment state,
      HtmlFragment picture) {}

  static SampleRun of(Model model, Simulation simulation, int length) {
    NetLegend legend = new NetLegend(model);
    Storyboard storyboard = new Storyboard(model, legend);
    List<Frame> frames = new ArrayList<>();
    try {
      TimedRun run = simulation.start(model);
      RandomWalker walker = run.walker();
      Optional<HighlightedStep> last = Optional.empty();
      while (true) {

        boolean isTimed = simulation.time() == TimeDomain.CONTINUOUS;
        frames.add(
            new Frame(
                frames.size(),
                HtmlFragment.text(
                    isTimed ? "t = " + DecimalNotation.rounded(run.enteredAt(), CLOCK_DIGITS) : ""),
                HtmlFragment.text(
                    last.map(step -> walker.lastStep().describe(legend)).orElse("initial state")),
                HtmlFragment.text(legend.state(walker.state())),
                picture(storyboard, walker.state(), last)));
        if (walker.isAbsorbed() || run.steps() >= length) {
          return of(frames, ending(walker), legend);
        }
        State before = walker.state();
        run.advance();
        last = Optional.of(new HighlightedStep(before, walker.lastStep(), walker.state()));
      }
    } catch (LimitException limit) {
      return of(frames, "The run stops at a limit: " + limit.problem() + ".", legend);
    }
  }

  private static SampleRun of(List<Frame> frames, String ending, NetLegend legend) {
    return new SampleRun(
        frames,
        HtmlFragment.text(ending),
        legend.lines().stream().map(HtmlFragment::text).toList());
  }

  private static HtmlFragment picture(
      Storyboard storyboard, State state, Optional<HighlightedStep> last) {
    if (state.isTruncated()) {
      return HtmlFragment.excuse("This event breaks a bound, and so leads to the truncated state.");
    }
    try {
      return HtmlFragment.picture(storyboard.frame(state, last));
    } catch (LimitException limit) {
      return HtmlFragment.excuse("Not drawn: " + limit.getMessage() + ".");
    }
  }

  private static String ending(RandomWalker walker) {
    if (walker.isTruncated()) {
      return "The run ends at a bound.";
    }
    return walker.isAbsorbed() ? "The run ends in a deadlock." : "";
  }
}

package hornet.report.html;

import hornet.base.Decimals;
import hornet.base.LimitException;
import hornet.chain.Time;
import hornet.engine.Walker;
import hornet.model.Legend;
import hornet.model.Model;
import hornet.model.State;
import hornet.report.draw.Step;
import hornet.report.draw.Storyboard;
import hornet.simulation.Run;
import hornet.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The run that {@code hornet simulate} plays for the same seed, with a picture of each state. */
record SampleRun(List<Frame> frames, Html ending) {
  private static final int CLOCK_DIGITS = 4;

  /** A state, and the event that led to it. */
  record Frame(int number, Html clock, Html event, Html state, Html picture) {}

  static SampleRun of(Model model, Simulation simulation, int length) {
    Legend legend = new Legend(model);
    Storyboard storyboard = new Storyboard(model, legend);
    List<Frame> frames = new ArrayList<>();
    try {
      Run run = simulation.start(model);
      Walker walker = run.walker();
      Optional<Step> last = Optional.empty();
      while (true) {

        boolean isTimed = simulation.time() == Time.CONTINUOUS;
        frames.add(
            new Frame(
                frames.size(),
                Html.text(isTimed ? "t = " + Decimals.rounded(run.enteredAt(), CLOCK_DIGITS) : ""),
                Html.text(last.map(step -> step.event().describe(legend)).orElse("initial state")),
                Html.text(legend.state(walker.state())),
                picture(storyboard, walker.state(), last)));
        if (walker.isAbsorbed() || run.steps() >= length) {
          return new SampleRun(frames, Html.text(ending(walker)));
        }
        State before = walker.state();
        run.advance();
        last = Optional.of(new Step(before, walker.lastEvent(), walker.state()));
      }
    } catch (LimitException limit) {
      return new SampleRun(
          frames, Html.text("The run stops at a limit: " + limit.getMessage() + "."));
    }
  }

  private static Html picture(Storyboard storyboard, State state, Optional<Step> last) {
    if (state.isTruncated()) {
      return Html.excuse("This event breaks a bound, and so leads to the truncated state.");
    }
    try {
      return Html.picture(storyboard.frame(state, last));
    } catch (LimitException limit) {
      return Html.excuse("Not drawn: " + limit.getMessage() + ".");
    }
  }

  private static String ending(Walker walker) {
    if (walker.isTruncated()) {
      return "The run ends at a bound.";
    }
    return walker.isAbsorbed() ? "The run ends in a deadlock." : "";
  }
}

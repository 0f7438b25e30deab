package hornet.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.report.draw.Picture;
import hornet.report.plot.LinePlot;
import hornet.testing.Models;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrowserTest {
  private static final String ODD_NAME = "</script></svg><hr>$page";

  /** One run only: the token moves on, and its net's rate grows with each move. */
  private static final String COUNTER =
      """
      kind K
      net N : K { tick: a -> a on go }
      place left, NAME : K
      transition NAME { in left: x  out NAME: add_rate(x, tick, 10)  sync x.go }
      transition home { in NAME: x  out left: x }
      init left: N[a]
      property NAME = S=? [ count(NAME) == 1 ]
      bound x in K: rate(x, tick) < 99
      """
          .replace("NAME", '"' + ODD_NAME + '"');

  private static final String STEPPING =
      """
      const byId = (id) => document.getElementById(id);
      function look() {
        const shown = [...byId("frames").children].filter((frame) => frame.offsetHeight > 0);
        const texts = shown.flatMap((frame) => [...frame.querySelectorAll("text")]);
        const fired = shown[0].querySelector("rect[stroke-width='2'] + text");
        say([byId("counter").value, texts.at(-1).textContent, shown.length, fired?.textContent]);
      }
      look();
      byId("back").click(); look();
      byId("forward").click(); look();
      document.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" })); look();
      byId("events").querySelectorAll("button")[4].click(); look();
      byId("position").value = 3; byId("position").dispatchEvent(new Event("input")); look();
      say("injected: " + document.querySelectorAll("hr").length);
      say("property: " + document.querySelector("#answers tbody th").textContent);
      byId("play").click();
      setTimeout(() => { look(); say(byId("play").textContent); }, 5000);
      """;

  /** A text's box is taller than its letters, so lines may overlap by a little. */
  private static final String MEASURING =
      """
      const inside = (a, b) =>
        a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
      const meet = (a, b) =>
        a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
      const pictures = [...document.querySelectorAll("svg")];
      for (const svg of pictures) {
        const texts = [...svg.querySelectorAll("text")];
        const boxes = texts.map((text) => text.getBoundingClientRect());
        const rects = [...svg.querySelectorAll("rect")].map((r) => r.getBoundingClientRect());
        boxes.forEach((box, i) => {
          const name = svg.ariaLabel + ": " + texts[i].textContent;
          if (!inside(box, svg.getBoundingClientRect())) say("clipped in " + name);
          if (boxes.slice(0, i).some((other) => meet(box, other))) say("overlap in " + name);
          if (rects.some((r) => meet(box, r) && !inside(box, r))) say("on a border in " + name);
        });
      }
      say(pictures.length + " measured");
      """;

  @TempDir Path folder;

  @Test
  void theRunCanBeSteppedThroughAndNamesStayText() throws IOException, InterruptedException {
    assertThat(Chromium.run(Pages.of(Pages.parse(COUNTER)), STEPPING, folder))
        .containsExactly(
            "step 0 of 5,rate 1,1,",
            "step 0 of 5,rate 1,1,",
            "step 1 of 5,rate 11,1," + ODD_NAME,
            "step 2 of 5,rate 11,1,home",
            "step 4 of 5,rate 21,1,home",
            "step 3 of 5,rate 21,1," + ODD_NAME,
            "injected: 0",
            "property: " + ODD_NAME,
            "step 5 of 5,rate 31,1," + ODD_NAME,
            "Play");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Liberation Sans", "DejaVu Sans"})
  void noTextOverlapsOrIsClipped(String font) throws IOException, InterruptedException {
    StringBuilder page = new StringBuilder("<!DOCTYPE html><meta charset=\"utf-8\">");
    page.append("<style>text { font-family: '").append(font).append("' }</style>");
    Models.examples().forEach(example -> page.append(Picture.of(Models.example(example)).svg()));
    String wordy = "a rather long name ".repeat(5);
    LinePlot.Series series =
        new LinePlot.Series(
            wordy,
            List.of(LinePlot.Sample.of(1e5, -1e-5), new LinePlot.Sample(1e5 + 1, 0, 0, 1e-4)));
    LinePlot.Panel panel = new LinePlot.Panel(wordy, List.of(series));
    page.append(new LinePlot(wordy, wordy, List.of(panel, panel), "band").svg());

    assertThat(Chromium.run(page.toString(), MEASURING, folder))
        .containsExactly(Models.examples().size() + 1 + " measured");
  }
}

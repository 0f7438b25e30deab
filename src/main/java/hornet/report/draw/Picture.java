package hornet.report.draw;

import hornet.base.Multiset;
import hornet.chain.TimeDomain;
import hornet.engine.StateSpace;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.NetLegend;
import hornet.report.svg.SvgElement;
import hornet.task.DrawTask;
import java.util.List;

/** A drawing of a model, a net or a chain, which can be written as SVG or as DOT. */
public final class Picture {
  /** The most nodes and arcs in SVG. Their layout takes seconds, and nobody could read more. */
  private static final int MOST_ELEMENTS = 1000;

  private final String title;
  private final Diagram main;
  private final List<ObjectNetInset> insets;
  private final List<String> notes;

  Picture(String title, Diagram main, List<ObjectNetInset> insets, List<String> notes) {
    this.title = title;
    this.main = main;
    this.insets = List.copyOf(insets);
    this.notes = List.copyOf(notes);
  }

  /**
   * The system net in its initial state. Below it stand its net-tokens, each drawn as a net, and
   * the nets and definitions that its transitions name.
   */
  public static Picture of(Model model) {
    return new SystemNetPictures(model, new NetLegend(model)).ofModel();
  }

  /** An object net without marks. */
  public static Picture of(String title, Net net) {
    Diagram diagram =
        ObjectNetDiagrams.diagram(net, Multiset.empty(), List.of(), transition -> false);
    return new Picture(title, diagram, List.of(), List.of());
  }

  /** A chain, with probabilities in discrete time and rates in continuous time. */
  public static Picture of(StateSpace space, TimeDomain time) {
    return ChainPictures.picture(space, time);
  }

  public static Picture of(DrawTask.Subject subject) {
    if (subject instanceof DrawTask.ObjectNet object) {
      return of(object.term(), object.net());
    }
    if (subject instanceof DrawTask.StateGraph chain) {
      return of(chain.space(), chain.space().model().time());
    }
    return of(((DrawTask.SystemNet) subject).model());
  }

  /** The text of an SVG file. Throws {@link hornet.base.LimitException} if too large to lay out. */
  public String svg() {
    return element() + "\n";
  }

  /** The same, for a page to include. */
  public SvgElement element() {
    return new SvgPainter(MOST_ELEMENTS).paint(this);
  }

  /** The text of a file for Graphviz. */
  public String dot() {
    return DotWriter.text(this);
  }

  String title() {
    return title;
  }

  Diagram main() {
    return main;
  }

  List<ObjectNetInset> insets() {
    return insets;
  }

  List<String> notes() {
    return notes;
  }
}

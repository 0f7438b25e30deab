package hornet.backend.prism.explicit;

import static java.util.Objects.requireNonNull;

import hornet.analysis.LumpedStateSpace;
import hornet.backend.prism.properties.PrismProperties;
import hornet.backend.prism.properties.PrismProperties.Label;
import hornet.backend.prism.properties.PrismProperties.Structure;
import hornet.base.BackendException;
import hornet.base.OutputFile;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.chain.RewardStructure;
import hornet.chain.TimeDomain;
import hornet.engine.StateSpace;
import hornet.model.ModelNotation;
import hornet.model.NetLegend;
import hornet.model.Property;
import hornet.template.PortableNumerals;
import hornet.template.SafeComments;
import hornet.template.Templates;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A model's chain as the files that {@code prism -importmodel M.all M.props} reads. */
public final class ExplicitExport {
  /** Most chains have few distinct numbers, and writing one anew is slow. */
  private static final int REMEMBERED_NUMERALS = 1 << 16;

  private record Row(int number, String marking) {}

  private record Definition(String identifier, List<Integer> states) {}

  private final StateSpace space;
  private final PrismProperties properties;
  private final BitSet deadlocks;
  private final Map<String, BitSet> labels = new LinkedHashMap<>();
  private final Map<String, RewardStructure> rewards = new LinkedHashMap<>();

  private ExplicitExport(
      StateSpace space,
      PrismProperties properties,
      BitSet deadlocks,
      List<Label> keptLabels,
      List<Structure> keptRewards) {
    this.space = space;
    this.properties = properties;
    this.deadlocks = deadlocks;
    keptLabels.forEach(
        label -> labels.put(label.identifier(), space.satisfying(label.condition())));
    Map<Rational, BitSet> starts = new HashMap<>();
    space
        .chain()
        .start()
        .probabilities()
        .forEach(
            (state, probability) ->
                starts.computeIfAbsent(probability, p -> new BitSet()).set(state));
    properties
        .start()
        .defined()
        .forEach((label, weight) -> labels.put(label, requireNonNull(starts.get(weight.value()))));
    keptRewards.forEach(kept -> rewards.put(kept.identifier(), space.rewards(kept.reward())));
  }

  /**
   * The whole chain, with the engine's numbers for its states. A chain of orbits has only the
   * labels and rewards that the properties use, as its symmetry may not keep the others.
   */
  public static ExplicitExport of(StateSpace space, TimeDomain time) {
    PrismProperties properties = properties(space, time);
    BitSet deadlocks = new BitSet();
    IntStream.range(0, space.size()).filter(space::isDeadlock).forEach(deadlocks::set);
    return space.symmetry().isPresent()
        ? new ExplicitExport(
            space, properties, deadlocks, properties.labelsInUse(), properties.rewardsInUse())
        : new ExplicitExport(
            space, properties, deadlocks, properties.labels(), properties.rewards());
  }

  /**
   * The coarsest lumping that keeps the labels and rewards that the properties use, or all of them
   * if there is no property. The others, and PRISM's own label for deadlocks, are left out.
   */
  public static ExplicitExport reduced(StateSpace space, TimeDomain time) {
    for (Property property : space.model().properties()) {
      if (!LumpedStateSpace.keeps(property.query(), time)) {
        throw new BackendException(
            BackendException.Reason.UNSUPPORTED,
            "the property "
                + ModelNotation.name(property.name())
                + " counts states or firings that lumping merges, so PRISM would answer it wrongly",
            new Remedy("leave out {}", Setting.LUMPING));
      }
    }
    PrismProperties properties = properties(space, time);
    List<Label> labels = properties.labelsInUse();
    List<Structure> rewards = properties.rewardsInUse();
    StateSpace blocks =
        LumpedStateSpace.of(
            space,
            properties.time(),
            labels.stream().map(Label::condition).toList(),
            rewards.stream().map(Structure::reward).toList());
    return new ExplicitExport(blocks, properties(blocks, time), new BitSet(), labels, rewards);
  }

  private static PrismProperties properties(StateSpace space, TimeDomain time) {
    return PrismProperties.of(space.model(), time, space.chain().start());
  }

  /** They name this export's labels and rewards. */
  public PrismProperties properties() {
    return properties;
  }

  /** All that a user gets: the {@link #importedFiles}, and the table of markings. */
  public List<OutputFile> files(Templates templates) {
    String name = space.model().name();
    List<OutputFile> files = importedFiles(name, templates);
    files.add(markings(name, templates));
    return files;
  }

  /** {@code M.tra}, {@code .sta}, {@code .lab}, {@code .srew}, {@code .trew} and {@code .props}. */
  public List<OutputFile> importedFiles(String name, Templates templates) {
    Map<Rational, String> numerals = new HashMap<>();
    Function<Rational, String> decimals =
        number -> {
          if (numerals.size() == REMEMBERED_NUMERALS) {
            numerals.clear();
          }
          return numerals.computeIfAbsent(number, PortableNumerals::of);
        };
    Map<String, BitSet> listed = new LinkedHashMap<>(Map.of("deadlock", deadlocks));
    listed.putAll(labels);
    List<OutputFile> files = chainFiles(name, decimals, listed, templates);
    files.add(properties.file(name, List.of(), templates));
    return files;
  }

  /**
   * As {@link #importedFiles}, for a small chain and PRISM's exact engine, which reads fractions.
   */
  public List<OutputFile> exactFiles(String name, Templates templates) {
    List<Definition> defined = new ArrayList<>();
    labels.forEach((id, set) -> defined.add(new Definition(id, set.stream().boxed().toList())));
    Map<String, ?> data =
        Map.of("labels", defined, "properties", properties.file(name, List.of(), templates).text());
    List<OutputFile> files = chainFiles(name, Rational::toString, Map.of(), templates);
    files.add(templates.file(name + ".props", "prism/exact-properties.vm", data));
    return files;
  }

  private List<OutputFile> chainFiles(
      String name,
      Function<Rational, String> numerals,
      Map<String, BitSet> listed,
      Templates templates) {
    ChainFiles chain = new ChainFiles(name, space.chain(), properties.time(), numerals, templates);
    List<OutputFile> files =
        new ArrayList<>(List.of(chain.transitions(), chain.states(), chain.labels(listed)));
    files.addAll(chain.rewards(rewards));
    return files;
  }

  /** {@code M.states.txt}: the table from state numbers to nested markings. */
  private OutputFile markings(String name, Templates templates) {
    NetLegend legend = new NetLegend(space.model());
    Iterable<Row> rows =
        () -> IntStream.range(0, space.size()).mapToObj(state -> row(state, legend)).iterator();
    // The legend is complete only once the rows have been written.
    Iterable<String> nets = () -> legend.lines().stream().map(SafeComments::line).iterator();
    boolean isProjection = space.model().isProjection();
    Map<String, ?> data =
        Map.of(
            "model",
            SafeComments.line(name),
            "isProjection",
            isProjection,
            "rows",
            rows,
            "nets",
            nets);
    return templates.file(name + ".states.txt", "prism/markings.vm", data);
  }

  private Row row(int state, NetLegend legend) {
    return new Row(state, SafeComments.line(legend.state(space.state(state))));
  }
}

package hornet.engine.fast.search;

import hornet.engine.diagnosis.ExamplePaths;
import hornet.engine.fast.firing.CompiledModel;
import hornet.engine.fast.packing.KeyList;
import hornet.engine.fast.packing.KeyTable;
import hornet.engine.fast.packing.StateCodec;
import hornet.model.State;
import java.util.List;

/** The states that a search has found, by number. */
final class FoundStates {
  private final CompiledModel model;
  private final StateCodec codec;
  private final KeyTable keys;
  private final SearchTree parents;
  private final KeyList key = new KeyList();

  FoundStates(CompiledModel model, StateCodec codec, StateNumbering numbering) {
    this.model = model;
    this.codec = codec;
    this.keys = numbering.states;
    this.parents = numbering.parents;
  }

  /** Makes a state the model's current one, unless it is the truncated state, and tells which. */
  boolean open(int number) {
    key.clear();
    keys.copy(number, key);
    if (StateCodec.isTruncated(key, 0)) {
      return false;
    }
    codec.open(key, 0);
    return true;
  }

  State get(int number) {
    return open(number) ? model.state.toState() : State.TRUNCATED;
  }

  /** A shortest path. */
  List<State> pathTo(int number) {
    return ExamplePaths.to(number, parents.backwards(), this::get);
  }
}

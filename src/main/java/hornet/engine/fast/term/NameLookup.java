package hornet.engine.fast.term;

import hornet.engine.fast.net.NetShape;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What a term's name means in a net. One term mostly meets one shape, so the last is kept. */
public final class NameLookup<T> {
  private record Meaning<T>(NetShape shape, String name, T value) {}

  private final CompiledTerm term;
  private final BiFunction<NetShape, String, T> lookup;
  private @Nullable Meaning<T> last;

  public NameLookup(CompiledTerm term, BiFunction<NetShape, String, T> lookup) {
    this.term = term;
    this.lookup = lookup;
  }

  public T in(NetShape shape, Object[] frame) {
    String name = term.name(frame);
    if (last == null || !last.shape.equals(shape) || !last.name.equals(name)) {
      last = new Meaning<>(shape, name, lookup.apply(shape, name));
    }
    return last.value;
  }
}

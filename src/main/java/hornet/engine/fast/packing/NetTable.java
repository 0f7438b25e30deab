package hornet.engine.fast.packing;

import hornet.base.Rational;
import hornet.engine.fast.net.NetShape;
import hornet.engine.fast.net.RatedNet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the nets that lie in states. It keeps each as the numbers of its shape and of its rates,
 * two to a word, and only the latest as objects: millions of those would keep the collector busy.
 */
public final class NetTable {
  private static final int CACHED = 1 << 14;

  private final KeyTable keys = new KeyTable();
  private final Dictionary<NetShape> shapes;
  private final Dictionary<Rational> rates;
  private final @Nullable RatedNet[] cache = new RatedNet[CACHED];
  private final KeyList scratch = new KeyList();

  public NetTable(NetBudget budget) {
    shapes = new Dictionary<>(budget::charge);
    rates = new Dictionary<>(budget::charge);
  }

  int number(RatedNet net) {
    if (net.number == RatedNet.UNNUMBERED) {
      int length = net.size() / 2 + 1;
      scratch.clear();
      scratch.reserve(length);
      long[] key = scratch.words;
      key[0] = shapes.number(net.shape);
      for (int half = 1; half <= net.size(); half++) {
        long rate = Integer.toUnsignedLong(code(net.rate(half - 1)));
        key[half / 2] = half % 2 == 0 ? rate : key[half / 2] | (rate << Integer.SIZE);
      }
      int known = keys.size();
      net.number = keys.number(key, 0, length);
      if (net.number == known) {
        cache[known % CACHED] = net;
      }
    }
    return net.number;
  }

  /** A natural number stands for itself, and any other rate has a negative code. */
  private int code(Rational rate) {
    return rate.isInt() && rate.signum() >= 0 ? rate.intValueExact() : ~rates.number(rate);
  }

  private Rational rate(int code) {
    return code >= 0 ? Rational.of(code) : rates.get(~code);
  }

  RatedNet net(int number) {
    RatedNet net = cache[number % CACHED];
    if (net == null || net.number != number) {
      net = unpack(number);
      cache[number % CACHED] = net;
    }
    return net;
  }

  private RatedNet unpack(int number) {
    scratch.clear();
    keys.copy(number, scratch);
    NetShape shape = shapes.get((int) scratch.words[0]);
    Rational[] values = new Rational[shape.transitions()];
    for (int half = 1; half <= values.length; half++) {
      values[half - 1] = rate((int) (scratch.words[half / 2] >>> (half % 2 * Integer.SIZE)));
    }
    RatedNet net = new RatedNet(shape, values);
    net.number = number;
    return net;
  }

  private static final class Dictionary<T> {
    private final Object2IntOpenHashMap<T> numbers = new Object2IntOpenHashMap<>();
    private final List<T> values = new ArrayList<>();
    private final Consumer<T> onNew;

    Dictionary(Consumer<T> onNew) {
      this.onNew = onNew;
    }

    int number(T value) {
      int number = numbers.getOrDefault(value, values.size());
      if (number == values.size()) {
        onNew.accept(value);
        numbers.put(value, number);
        values.add(value);
      }
      return number;
    }

    T get(int number) {
      return values.get(number);
    }
  }
}

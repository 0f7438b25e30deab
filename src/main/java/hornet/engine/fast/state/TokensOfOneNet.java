package hornet.engine.fast.state;

import hornet.engine.Event;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.net.PlaceWeights;
import hornet.engine.fast.net.RatedNet;
import hornet.model.NetOnPlace;
import hornet.model.SystemPlace;
import java.util.Arrays;

/** The net-tokens of one net on one system place, in the order in which they came. */
public final class TokensOfOneNet {
  public final SystemPlace place;
  public final RatedNet net;
  private EqualTokens[] tokens = new EqualTokens[4];
  private int distinct;
  private long size;

  public TokensOfOneNet(SystemPlace place, RatedNet net) {
    this.place = place;
    this.net = net;
  }

  /** The number of different markings. */
  public int distinct() {
    return distinct;
  }

  public EqualTokens token(int index) {
    return tokens[index];
  }

  /** The number of net-tokens. */
  public long size() {
    return size;
  }

  /** The number of net-tokens that enable that one of the net's autonomous steps. */
  public long enabling(int step) {
    long enabling = 0;
    for (int i = 0; i < distinct; i++) {
      enabling += tokens[i].enabling(step);
    }
    return enabling;
  }

  /** The busy servers of all its net-tokens, for that one of the autonomous steps. */
  public long busyServers(int step) {
    long busy = 0;
    for (int i = 0; i < distinct; i++) {
      busy += tokens[i].busyServers(step);
    }
    return busy;
  }

  /** A bit for each of the autonomous steps that one of the net-tokens enables. */
  public long[] enabled() {
    long[] union = distinct == 1 ? tokens[0].enabled() : tokens[0].enabled().clone();
    for (int i = 1; i < distinct; i++) {
      long[] enabled = tokens[i].enabled();
      for (int word = 0; word < union.length; word++) {
        union[word] |= enabled[word];
      }
    }
    return union;
  }

  public Event.OfObject event(ObjectStep step) {
    return new Event.OfObject(new NetOnPlace(place, net.toNet()), net.transition(step.index()));
  }

  void clear() {
    distinct = 0;
    size = 0;
  }

  /** Adds tokens whose marking is new here. */
  public void append(EqualTokens token) {
    if (distinct == tokens.length) {
      tokens = Arrays.copyOf(tokens, 2 * distinct);
    }
    tokens[distinct++] = token;
    size += token.count;
  }

  public void add(EqualTokens token) {
    for (int i = 0; i < distinct; i++) {
      if (Arrays.equals(tokens[i].marks, token.marks)) {
        tokens[i].count = PlaceWeights.count((long) tokens[i].count + token.count);
        size += token.count;
        return;
      }
    }
    append(token);
  }

  /** Takes some of the tokens that have that very array of marks. */
  public void remove(EqualTokens token, int times) {
    int index = 0;
    while (tokens[index].marks != token.marks) {
      index++;
    }
    size -= times;
    tokens[index].count -= times;
    if (tokens[index].count == 0) {
      tokens[index] = tokens[--distinct];
    }
  }
}

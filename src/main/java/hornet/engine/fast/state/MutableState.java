package hornet.engine.fast.state;

import hornet.base.Multiset;
import hornet.engine.fast.net.RatedNet;
import hornet.model.NetToken;
import hornet.model.State;
import hornet.model.SystemPlace;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A state, unpacked and changeable. The order of its piles depends on its history alone. */
public final class MutableState {
  private final List<TokensOfOneNet> piles = new ArrayList<>();
  private final List<List<TokensOfOneNet>> pilesByPlace = new ArrayList<>();
  private final long[] counts;
  private final int[] lastFound;

  public MutableState(int places) {
    counts = new long[places];
    lastFound = new int[places];
    for (int place = 0; place < places; place++) {
      pilesByPlace.add(new ArrayList<>());
    }
  }

  public List<TokensOfOneNet> piles() {
    return piles;
  }

  public List<TokensOfOneNet> on(SystemPlace place) {
    return pilesByPlace.get(place.index());
  }

  public long count(int place) {
    return counts[place];
  }

  public long count(List<SystemPlace> places) {
    long count = 0;
    for (int i = 0; i < places.size(); i++) {
      count += counts[places.get(i).index()];
    }
    return count;
  }

  /** Starts where the last search ended, since piles are mostly asked for in their order. */
  public @Nullable TokensOfOneNet find(SystemPlace place, RatedNet net) {
    List<TokensOfOneNet> here = on(place);
    int index = lastFound[place.index()];
    for (int tried = 0; tried < here.size(); tried++, index++) {
      index = index < here.size() ? index : 0;
      if (here.get(index).net.equals(net)) {
        lastFound[place.index()] = index;
        return here.get(index);
      }
    }
    return null;
  }

  public void clear() {
    for (int i = 0; i < piles.size(); i++) {
      int place = piles.get(i).place.index();
      pilesByPlace.get(place).clear();
      counts[place] = 0;
    }
    piles.clear();
  }

  /** Starts the pile of a net that is new on its place. Whatever the pile held is dropped. */
  public TokensOfOneNet open(TokensOfOneNet pile) {
    pile.clear();
    piles.add(pile);
    on(pile.place).add(pile);
    return pile;
  }

  /** Adds tokens whose marking is new in the pile. */
  public void append(TokensOfOneNet pile, EqualTokens token) {
    pile.append(token);
    counts[token.place.index()] += token.count;
  }

  public void add(EqualTokens token) {
    TokensOfOneNet pile = find(token.place, token.net);
    (pile == null ? open(new TokensOfOneNet(token.place, token.net)) : pile).add(token);
    counts[token.place.index()] += token.count;
  }

  /** Takes some of the tokens that have that very array of marks. */
  public void remove(EqualTokens token, int times) {
    TokensOfOneNet pile = Objects.requireNonNull(find(token.place, token.net));
    pile.remove(token, times);
    counts[token.place.index()] -= times;
    if (pile.size() == 0) {
      piles.remove(pile);
      on(token.place).remove(pile);
    }
  }

  public State toState() {
    Multiset.Builder<NetToken> tokens = Multiset.builder();
    for (TokensOfOneNet pile : piles) {
      for (int i = 0; i < pile.distinct(); i++) {
        tokens.add(pile.token(i).toNetToken(), pile.token(i).count);
      }
    }
    return State.of(tokens.build());
  }
}

package hornet.engine.fast;

import hornet.base.LimitException;
import hornet.model.UndefinedException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Lets a walk sample picks that are too many to list. Whether a pick is enabled depends on few
 * marks: those that presets take, and those that would be stranded. Net-tokens that agree in these
 * are matched as one stand-in, and told apart only when their pick is drawn.
 */
final class Lookalikes implements Matcher.Candidates {
  /** With no more picks than about this, listing them is quicker. */
  private static final int MAX_LISTED = 32;

  private Map<Token, List<Token>> membersOfStandIn = Map.of();

  /** Forgets the stand-ins of the last state. */
  void clear() {
    membersOfStandIn = Map.of();
  }

  @Override
  public Pile of(Instance instance, int input, Pile pile) {
    if (pile.distinct() == 1 || !hasManyPicks(instance, pile)) {
      return pile;
    }
    int[] places = instance.pooling().placesOfInput(input);
    long[] enough = enoughMarks(instance);
    Map<IntArrayList, List<Token>> classes = new LinkedHashMap<>();
    for (int i = 0; i < pile.distinct(); i++) {
      int[] look = pile.token(i).marks.clone();
      for (int place = 0; place < look.length; place++) {
        look[place] = (int) Math.min(look[place], enough[places[place]]);
      }
      classes.computeIfAbsent(IntArrayList.wrap(look), key -> new ArrayList<>()).add(pile.token(i));
    }
    if (membersOfStandIn.isEmpty()) {
      membersOfStandIn = new HashMap<>();
    }
    Pile standIns = new Pile(pile.place, pile.net);
    classes.forEach(
        (look, members) -> {
          int count = Arcs.count(members.stream().mapToLong(member -> member.count).sum());
          Token standIn = new Token(pile.place, pile.net, look.elements(), count);
          membersOfStandIn.put(standIn, members);
          standIns.append(standIn);
        });
    return standIns;
  }

  private static boolean hasManyPicks(Instance instance, Pile pile) {
    long taken = 0;
    for (Addend input : instance.inputs) {
      taken += input.place().isBlack() ? 0 : input.times();
    }
    return taken > 1 && Math.pow(pile.distinct(), (double) taken) > MAX_LISTED;
  }

  /** By the pool's places: the number of marks beyond which more make no difference. */
  private static long[] enoughMarks(Instance instance) {
    Pooling pooling = instance.pooling();
    long[] enough = new long[pooling.size()];
    for (int demand = 0; demand < instance.demands().length; demand++) {
      int[] most = new int[enough.length];
      for (Step offer : pooling.offers(demand)) {
        offer.pre().raise(most);
      }
      for (int place = 0; place < enough.length; place++) {
        long taken = (long) most[place] * instance.demands()[demand].times();
        enough[place] = Math.min(Integer.MAX_VALUE, enough[place] + taken);
      }
    }
    for (int place : stranded(instance)) {
      enough[place]++;
    }
    return enough;
  }

  private static int[] stranded(Instance instance) {
    try {
      return instance.homes().stranded;
    } catch (UndefinedException | LimitException e) {
      return new int[0]; // we ask early: the matcher meets this again if a pick gets that far
    }
  }

  /** The match itself, or one of those of real net-tokens that it stands for, drawn uniformly. */
  Match draw(Match match, RandomGenerator random) {
    if (membersOfStandIn.isEmpty()) {
      return match;
    }
    Pick real = null;
    for (Pick part = match.pick; part != null; part = part.rest()) {
      List<Token> members = membersOfStandIn.get(part.token());
      real =
          members == null
              ? new Pick(real, part.input(), part.token(), part.times())
              : drawMembers(real, part, members, random);
    }
    int[] pool = match.event.instance.pooling().pool(real);
    return new Match(match.event, real, match.event.putPostsets(match.event.takePresets(pool)));
  }

  private static @Nullable Pick drawMembers(
      @Nullable Pick start, Pick part, List<Token> members, RandomGenerator random) {
    int[] taken = new int[members.size()];
    for (int drawn = 0; drawn < part.times(); drawn++) {
      int rank = random.nextInt(part.token().count - drawn);
      int member = 0;
      for (; rank >= members.get(member).count - taken[member]; member++) {
        rank -= members.get(member).count - taken[member];
      }
      taken[member]++;
    }
    Pick pick = start;
    for (int member = 0; member < taken.length; member++) {
      if (taken[member] > 0) {
        pick = new Pick(pick, part.input(), members.get(member), taken[member]);
      }
    }
    return pick;
  }
}

package hornet.engine.fast.walk;

import hornet.base.LimitException;
import hornet.engine.fast.firing.ArcAddend;
import hornet.engine.fast.firing.EnabledPick;
import hornet.engine.fast.firing.PickFinder;
import hornet.engine.fast.firing.PoolLayout;
import hornet.engine.fast.firing.TokenSelection;
import hornet.engine.fast.firing.TransitionInstance;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.net.PlaceWeights;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.fast.state.TokensOfOneNet;
import hornet.engine.rule.FiringException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lets a walk sample picks that are too many to list. Whether a pick is enabled depends on few
 * marks: those that presets take, that inhibit, that keep servers busy or that would be stranded.
 * Net-tokens that agree in these are matched as one stand-in, and told apart only when their pick
 * is drawn.
 */
final class PickSampler implements PickFinder.Candidates {
  /** With no more picks than about this, listing them is quicker. */
  private static final int MAX_LISTED = 32;

  private static final int MAX_DRAWN_SINGLY = 1 << 10;

  private final IdentityHashMap<EqualTokens, List<EqualTokens>> membersOfStandIn =
      new IdentityHashMap<>();

  /** Forgets the stand-ins of the last state. */
  void clear() {
    if (!membersOfStandIn.isEmpty()) {
      membersOfStandIn.clear();
    }
  }

  @Override
  public TokensOfOneNet of(TransitionInstance instance, int input, TokensOfOneNet pile) {
    if (pile.distinct() == 1 || !hasManyPicks(instance, pile)) {
      return pile;
    }
    int[] places = instance.pooling().placesOfInput(input);
    long[] enough = enoughMarks(instance);
    Map<IntArrayList, List<EqualTokens>> classes = new LinkedHashMap<>();
    for (int i = 0; i < pile.distinct(); i++) {
      int[] look = pile.token(i).marks.clone();
      for (int place = 0; place < look.length; place++) {
        look[place] = (int) Math.min(look[place], enough[places[place]]);
      }
      classes.computeIfAbsent(IntArrayList.wrap(look), key -> new ArrayList<>()).add(pile.token(i));
    }

    TokensOfOneNet standIns = new TokensOfOneNet(pile.place, pile.net);
    classes.forEach(
        (look, members) -> {
          int count = PlaceWeights.count(members.stream().mapToLong(member -> member.count).sum());
          EqualTokens standIn = new EqualTokens(pile.place, pile.net, look.elements(), count);
          membersOfStandIn.put(standIn, members);
          standIns.append(standIn);
        });
    return standIns;
  }

  private static boolean hasManyPicks(TransitionInstance instance, TokensOfOneNet pile) {
    long taken = 0;
    for (ArcAddend input : instance.inputs()) {
      taken += input.place.isBlack() ? 0 : input.times;
    }
    return taken > 1 && Math.pow(pile.distinct(), (double) taken) > MAX_LISTED;
  }

  /** By the pool's places: the number of marks beyond which more make no difference. */
  private static long[] enoughMarks(TransitionInstance instance) {
    PoolLayout pooling = instance.pooling();
    long[] enough = new long[pooling.size()];
    long[] seen = new long[enough.length];
    for (int demand = 0; demand < instance.demands().length; demand++) {
      long[] taken = new long[enough.length];
      for (ObjectStep offer : pooling.offers(demand)) {
        offer.pre().raise(taken, instance.demands()[demand].times());
        offer.pre().raise(seen, offer.servers());
        offer.unless().raise(seen, 1);
      }
      Arrays.setAll(enough, place -> Math.min(Integer.MAX_VALUE, enough[place] + taken[place]));
    }
    for (int place : stranded(instance)) {
      enough[place]++;
    }
    Arrays.setAll(enough, place -> Math.max(enough[place], seen[place]));
    return enough;
  }

  /** The pool's places from which a mark may have nowhere to go. */
  private static int[] stranded(TransitionInstance instance) {
    if (instance.pooling().hasOwnParts()) {
      return IntStream.range(0, instance.pooling().size()).toArray();
    }
    try {
      return instance.produced().destinations.stranded;
    } catch (FiringException | LimitException e) {
      return new int[0]; // we ask early: the finder meets this again if a pick gets that far
    }
  }

  /** The match itself, or one of those of real net-tokens that it stands for, drawn uniformly. */
  EnabledPick draw(EnabledPick match, RandomGenerator random) {
    if (membersOfStandIn.isEmpty()) {
      return match;
    }
    TokenSelection real = null;
    for (TokenSelection part = match.pick; part != null; part = part.rest()) {
      List<EqualTokens> members = membersOfStandIn.get(part.token());
      real =
          members == null
              ? new TokenSelection(real, part.input(), part.token(), part.times(), 0)
              : drawMembers(real, part, members, random);
    }
    return match.with(real);
  }

  private static @Nullable TokenSelection drawMembers(
      @Nullable TokenSelection start,
      TokenSelection part,
      List<EqualTokens> members,
      RandomGenerator random) {
    int[] taken = new int[members.size()];
    if (part.times() > MAX_DRAWN_SINGLY) {
      int among = part.token().count;
      for (int member = 0, left = part.times(); left > 0; member++) {
        taken[member] =
            DiscreteSamplers.hypergeometric(among, members.get(member).count, left, random);
        among -= members.get(member).count;
        left -= taken[member];
      }
    } else {
      for (int drawn = 0; drawn < part.times(); drawn++) {
        int rank = random.nextInt(part.token().count - drawn);
        int member = 0;
        for (; rank >= members.get(member).count - taken[member]; member++) {
          rank -= members.get(member).count - taken[member];
        }
        taken[member]++;
      }
    }
    TokenSelection pick = start;
    for (int member = 0; member < taken.length; member++) {
      if (taken[member] > 0) {
        pick = new TokenSelection(pick, part.input(), members.get(member), taken[member], 0);
      }
    }
    return pick;
  }
}

package hornet.flat.translation;

import hornet.flat.net.SymbolicNet;
import hornet.flat.net.TokenLayout;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.ValueRange;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import java.util.List;

/** What a translation knows of the flat net, which may still be in the making. */
public interface StateView {
  TokenLayout layout();

  /** The positions and whole tokens that may lie on a system place. */
  List<FlatPlace> placesOn(SystemPlace place);

  SymbolicNet netOn(NetOnPlace slot);

  /** The tokens that a place may hold, for a term whose values must be told apart. */
  ValueRange rangeOf(FlatPlace place);

  /** Hears that the net's shape depends on a rate that was to be a variable. */
  default void listRate(FlatTerm.Parameter rate, String reason) {}

  /** Holds where some transition is enabled. Only labels and state rewards ask. */
  FlatCondition enabling();

  /** The bare net-token, as a variable's value. */
  default PartialValue.Token token(NetToken bare) {
    return new PartialValue.Token(netOn(bare.slot()), SymbolicMarks.of(bare, layout()));
  }
}

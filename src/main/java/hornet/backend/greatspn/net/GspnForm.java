package hornet.backend.greatspn.net;

import hornet.flat.net.FlatNet;
import hornet.flat.term.FlatPlace;
import java.util.Optional;

/** One way to write a flat net for GreatSPN. */
sealed interface GspnForm permits PlainForm, ColouredForm {
  FlatNet flat();

  Gspn gspn();

  /** The name of the place that holds these tokens, once any colours are unfolded, if one does. */
  Optional<String> unfoldedName(FlatPlace place);
}

/**
 * Generalised stochastic Petri nets as other tools' files describe them. The readers of PNML and
 * PNPRO each give a {@link hornet.load.gspn.ImportedGspn}, which becomes an object net or a system
 * net.
 */
@NullMarked
package hornet.load.gspn;

import org.jspecify.annotations.NullMarked;

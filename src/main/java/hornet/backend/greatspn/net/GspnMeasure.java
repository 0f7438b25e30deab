package hornet.backend.greatspn.net;

import hornet.model.Query;

/**
 * A label or reward, as a measure that GreatSPN's solver prints.
 *
 * @param formula in GreatSPN's syntax
 * @param longRun the query that has its steady-state value in continuous time
 * @param countsImmediateFirings which {@code DSPN-Tool -trg} takes for 0, though it is right
 *     without that switch, as the editor runs it
 */
public record GspnMeasure(
    String name, String formula, Query longRun, boolean countsImmediateFirings) {}

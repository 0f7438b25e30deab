package hornet.backend.greatspn.net;

import hornet.model.Query;

/**
 * A label or reward, as a measure that GreatSPN's solver prints.
 *
 * @param formula in GreatSPN's syntax
 * @param longRun the query that has its steady-state value in continuous time
 */
public record GspnMeasure(String name, String formula, Query longRun) {}

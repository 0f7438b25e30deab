package hornet.model;

import hornet.base.SourcePosition;

/** A query with the name under which its answer is reported. */
public record Property(String name, Query query, SourcePosition position) {}

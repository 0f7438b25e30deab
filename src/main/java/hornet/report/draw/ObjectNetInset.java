package hornet.report.draw;

import java.util.OptionalInt;

/**
 * An object net, drawn in a frame of its own below the system net. Insets of net-tokens come first,
 * and are numbered from 1.
 *
 * @param place the node on which it lies, if it is a net-token
 */
record ObjectNetInset(String title, Diagram diagram, OptionalInt place) {}

/** Replays an event log on a workflow net, and finds the rates that reproduce its choices. */
@NullMarked
package hornet.monitoring;

import org.jspecify.annotations.NullMarked;

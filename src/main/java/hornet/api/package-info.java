/**
 * Hornet's Java API, and the only package that later releases keep compatible. Classes elsewhere
 * are {@code public} only so that Hornet's own packages can reach them.
 *
 * <p>Load or build a {@link hornet.api.HornetModel}, then give it to an {@link hornet.api.Analyser}
 * or an {@link hornet.api.Exporter}. All three are immutable and may be shared between threads.
 * Whatever Hornet refuses is a {@link hornet.api.HornetException}.
 */
@NullMarked
package hornet.api;

import org.jspecify.annotations.NullMarked;

/**
 * The firing rule, tuned. {@link hornet.engine.fast.FastEngine} is the way in, and the reference
 * engine is its judge.
 *
 * <ul>
 *   <li>Nets: a {@code RatedNet} is a shared {@code Shape} and a vector of rates, and a marking is
 *       an array over the shape's places. {@code TermCompiler} turns terms into closures on these.
 *   <li>Firing: a {@code Rule} remembers its {@code Instance}s, and {@code Matcher} finds their
 *       enabled picks in a {@code Configuration}, the one state that is unpacked at a time.
 *   <li>Exploring: {@code StateCodec} packs a state into a few words. {@code Search} passes batches
 *       between an {@code Expander}, which fires, and a {@code Numbering}, which finds duplicates.
 *   <li>Walking: {@code FastWalker} changes its configuration in place, and numbers nothing.
 * </ul>
 */
@NullMarked
package hornet.engine.fast;

import org.jspecify.annotations.NullMarked;

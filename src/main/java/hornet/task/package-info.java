/**
 * What a user can ask, a class each: typed options in, a result out. A task owns the order of the
 * steps, and every front end calls the same one.
 */
@NullMarked
package hornet.task;

import org.jspecify.annotations.NullMarked;

/** What the engines tell a user when a model has a likely mistake, fails or does not end. */
@NullMarked
package hornet.engine.diagnosis;

import org.jspecify.annotations.NullMarked;

/**
 * Writes a flat or coloured net for GreatSPN: a project for its editor, and files for its solvers.
 */
@NullMarked
package hornet.backend.greatspn.net;

import org.jspecify.annotations.NullMarked;

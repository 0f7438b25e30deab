/** Runs PRISM on either form of export, and reads back its chain and its answers. */
@NullMarked
package hornet.backend.prism.check;

import org.jspecify.annotations.NullMarked;

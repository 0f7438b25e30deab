/** Runs PRISM on either form of export, and reads back its chain and its answers. */
@NullMarked
package hornet.verify.prism;

import org.jspecify.annotations.NullMarked;

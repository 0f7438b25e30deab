/** Draws models, nets and small chains, as SVG or DOT. {@link Picture} is the way in. */
@NullMarked
package hornet.report.draw;

import org.jspecify.annotations.NullMarked;

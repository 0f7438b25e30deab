/** What every export shares: templates, legal identifiers and safe comments. */
@NullMarked
package hornet.template;

import org.jspecify.annotations.NullMarked;

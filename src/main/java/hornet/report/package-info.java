/** Results for people and for programs: tables, JSON and CSV. */
@NullMarked
package hornet.report;

import org.jspecify.annotations.NullMarked;

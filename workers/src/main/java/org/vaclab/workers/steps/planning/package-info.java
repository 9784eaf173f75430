/** Steps that move a run through its order: targets, series, attempts and items. */
@NullMarked
package org.vaclab.workers.steps.planning;

import org.jspecify.annotations.NullMarked;

/** Steps that hold what is on record to a limit, and record the verdict. */
@NullMarked
package org.vaclab.workers.steps.checking;

import org.jspecify.annotations.NullMarked;

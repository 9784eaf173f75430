/** What steps share: their typed inputs, the run's progress and readings so far, and the wording of findings. */
@NullMarked
package org.vaclab.workers.steps.context;

import org.jspecify.annotations.NullMarked;

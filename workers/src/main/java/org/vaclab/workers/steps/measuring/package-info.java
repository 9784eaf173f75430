/** Steps that watch a rig and read its instruments. Their verdicts go by the readings' own times. */
@NullMarked
package org.vaclab.workers.steps.measuring;

import org.jspecify.annotations.NullMarked;

/**
 * The one path from readings to results. {@link org.vaclab.uncertainty.evaluation.Evaluation} takes a set-up and a
 * table of readings; a run, an imported table and an auditor's recomputation all go through it.
 */
@NullMarked
package org.vaclab.uncertainty.evaluation;

import org.jspecify.annotations.NullMarked;

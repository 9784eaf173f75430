/** Steps for capacitance diaphragm gauges under calibration. */
@NullMarked
package org.vaclab.workers.steps.diaphragm;

import org.jspecify.annotations.NullMarked;

/** The steps of the pump tests of ISO 21360: checking a test dome, admitting gas, reading points, and tabulating them. */
@NullMarked
package org.vaclab.workers.steps.pumps;

import org.jspecify.annotations.NullMarked;

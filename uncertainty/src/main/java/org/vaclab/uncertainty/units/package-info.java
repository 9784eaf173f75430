/** Quantities and units: read as people type them, held in SI, and rounded only for printing. */
@NullMarked
package org.vaclab.uncertainty.units;

import org.jspecify.annotations.NullMarked;

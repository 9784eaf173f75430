/** Quantities, GUM and Monte Carlo propagation, and the measurement models. */
@NullMarked
package org.vaclab.uncertainty;

import org.jspecify.annotations.NullMarked;

/** Physical facts and formulas of vacuum metrology: gases, conductances, thermal transpiration, mercury. */
@NullMarked
package org.vaclab.uncertainty.vacuum;

import org.jspecify.annotations.NullMarked;

/** Propagation of uncertainty: the law of JCGM 100 and the Monte Carlo method of JCGM 101, on one model. */
@NullMarked
package org.vaclab.uncertainty.gum;

import org.jspecify.annotations.NullMarked;

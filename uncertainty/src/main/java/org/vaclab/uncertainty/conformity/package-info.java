/** Statements of conformity: the decision rules of ILAC-G8 and the probability of conformance of JCGM 106. */
@NullMarked
package org.vaclab.uncertainty.conformity;

import org.jspecify.annotations.NullMarked;

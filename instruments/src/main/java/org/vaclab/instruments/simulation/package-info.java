/** A rig made of physics and emulated devices. It knows the truth, and shares no formula with the evaluation. */
@NullMarked
package org.vaclab.instruments.simulation;

import org.jspecify.annotations.NullMarked;

/** Transports, drivers, the rig with its interlocks, and the simulated rig. */
@NullMarked
package org.vaclab.instruments;

import org.jspecify.annotations.NullMarked;

/** The device side of the wire protocols. It shares no framing code with the drivers, so that neither hides a fault of the other. */
@NullMarked
package org.vaclab.instruments.emulation;

import org.jspecify.annotations.NullMarked;

/** The host side of the wire protocols: one small class per family of devices, over shared framing. */
@NullMarked
package org.vaclab.instruments.drivers;

import org.jspecify.annotations.NullMarked;

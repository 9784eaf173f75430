/** Reaches a pressure by closed loop on a gauge's readings. */
@NullMarked
package org.vaclab.instruments.control;

import org.jspecify.annotations.NullMarked;

/** A rig as procedures see it: roles from a rig file, a clock, and interlocks that act whatever a procedure says. */
@NullMarked
package org.vaclab.instruments.rig;

import org.jspecify.annotations.NullMarked;

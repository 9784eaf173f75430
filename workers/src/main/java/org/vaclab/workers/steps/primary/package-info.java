/** The steps of the methods that generate a known pressure: static expansion, and a known flow through an orifice. */
@NullMarked
package org.vaclab.workers.steps.primary;

import org.jspecify.annotations.NullMarked;

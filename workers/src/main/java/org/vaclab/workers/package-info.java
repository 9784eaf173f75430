/** External-task workers that drive instruments and compute results. */
@NullMarked
package org.vaclab.workers;

import org.jspecify.annotations.NullMarked;

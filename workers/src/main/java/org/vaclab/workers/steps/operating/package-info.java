/** Steps that bring a rig's valves, pumps, heaters, gauges and gas to a state. */
@NullMarked
package org.vaclab.workers.steps.operating;

import org.jspecify.annotations.NullMarked;

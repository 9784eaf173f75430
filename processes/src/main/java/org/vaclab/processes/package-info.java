/** The procedures as BPMN, DMN and form files, the step catalogue and the procedure checker. */
@NullMarked
package org.vaclab.processes;

import org.jspecify.annotations.NullMarked;

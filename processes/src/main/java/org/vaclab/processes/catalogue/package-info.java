/** The step catalogue: what each topic takes and gives, for diagrams, workers and the reference page. */
@NullMarked
package org.vaclab.processes.catalogue;

import org.jspecify.annotations.NullMarked;

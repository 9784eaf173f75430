/** How one set of procedure files differs from another, and from the standards that the shipped files carry out. */
@NullMarked
package org.vaclab.processes.changes;

import org.jspecify.annotations.NullMarked;

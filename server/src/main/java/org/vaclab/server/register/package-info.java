/**
 * The laboratory's gauges, references, pumps and customers, with their calibrations and drift. Every change is a sealed
 * record, and a run freezes the certificates that were in force when it was placed.
 */
@NullMarked
package org.vaclab.server.register;

import org.jspecify.annotations.NullMarked;

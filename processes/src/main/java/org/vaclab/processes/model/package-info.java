/** Diagrams, decision tables and forms, read from files that nobody has vouched for. No engine is involved. */
@NullMarked
package org.vaclab.processes.model;

import org.jspecify.annotations.NullMarked;

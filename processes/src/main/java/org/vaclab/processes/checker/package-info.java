/**
 * Decides whether diagrams, tables and forms are safe to deploy and able to run. Whatever is not on an allow-list is
 * refused, because the engine would run any code that a file brings.
 */
@NullMarked
package org.vaclab.processes.checker;

import org.jspecify.annotations.NullMarked;

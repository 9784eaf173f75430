/** Runs: starting, pausing and ending them, their timers, and the transaction in which each moves on. */
@NullMarked
package org.vaclab.server.runs;

import org.jspecify.annotations.NullMarked;

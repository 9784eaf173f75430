/** The command line: one class per command. */
@NullMarked
package org.vaclab.server.cli;

import org.jspecify.annotations.NullMarked;

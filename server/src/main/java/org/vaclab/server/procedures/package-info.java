/** The procedure files that the engine runs, and their versions. */
@NullMarked
package org.vaclab.server.procedures;

import org.jspecify.annotations.NullMarked;

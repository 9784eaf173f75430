/** The append-only record of each run: its journal and its pressure trace. */
@NullMarked
package org.vaclab.server.records;

import org.jspecify.annotations.NullMarked;

/** What a run records: the facts that steps and people add to its append-only journal. */
@NullMarked
package org.vaclab.workers.journal;

import org.jspecify.annotations.NullMarked;

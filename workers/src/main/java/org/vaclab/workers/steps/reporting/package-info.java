/** Steps that turn a run's record into results, and into what the certificate says besides them. */
@NullMarked
package org.vaclab.workers.steps.reporting;

import org.jspecify.annotations.NullMarked;

/** Steps for calibrating against a mercury column: a McLeod gauge or a manometer. */
@NullMarked
package org.vaclab.workers.steps.mercury;

import org.jspecify.annotations.NullMarked;

/** Results as people take them away: a table for the terminal, CSV, and an xlsx workbook. */
@NullMarked
package org.vaclab.uncertainty.export;

import org.jspecify.annotations.NullMarked;

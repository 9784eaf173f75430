/** Tables as laboratories save them: CSV, TSV and xlsx, with their cells read as numbers or statuses. */
@NullMarked
package org.vaclab.uncertainty.tables;

import org.jspecify.annotations.NullMarked;

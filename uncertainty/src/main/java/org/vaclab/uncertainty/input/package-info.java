/** Reading what people write, with errors that name the place, the cause and the way out. */
@NullMarked
package org.vaclab.uncertainty.input;

import org.jspecify.annotations.NullMarked;

/** Who the laboratory is: what it prints about itself, and the key that it signs with. */
@NullMarked
package org.vaclab.server.laboratory;

import org.jspecify.annotations.NullMarked;

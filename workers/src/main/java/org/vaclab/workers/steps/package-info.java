/** The steps of the catalogue: one small class for each, in a package for its subject. */
@NullMarked
package org.vaclab.workers.steps;

import org.jspecify.annotations.NullMarked;

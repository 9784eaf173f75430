/** What an evaluation found, as plain records in SI that hold everything a certificate prints. */
@NullMarked
package org.vaclab.uncertainty.results;

import org.jspecify.annotations.NullMarked;

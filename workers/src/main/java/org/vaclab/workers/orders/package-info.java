/** Orders: what a customer asked for, as a YAML file or as a start form's values. */
@NullMarked
package org.vaclab.workers.orders;

import org.jspecify.annotations.NullMarked;

/** The messages between a worker and the server. Both ends must be of the same release. */
@NullMarked
package org.vaclab.workers.protocol;

import org.jspecify.annotations.NullMarked;

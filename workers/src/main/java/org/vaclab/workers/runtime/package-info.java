/** Runs steps for the server: fetches them, keeps the rig safe between them, and reports. */
@NullMarked
package org.vaclab.workers.runtime;

import org.jspecify.annotations.NullMarked;

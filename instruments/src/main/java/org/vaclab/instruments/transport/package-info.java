/** Serial ports and TCP connections, shared by the devices on them and reopened when they come back. */
@NullMarked
package org.vaclab.instruments.transport;

import org.jspecify.annotations.NullMarked;

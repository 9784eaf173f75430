/** The engine, Tasklist, records, certificates, web console and command line. */
@NullMarked
package org.vaclab.server;

import org.jspecify.annotations.NullMarked;

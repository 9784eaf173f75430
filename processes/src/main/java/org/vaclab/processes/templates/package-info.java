/** What is generated from the step catalogue for people who draw diagrams. */
@NullMarked
package org.vaclab.processes.templates;

import org.jspecify.annotations.NullMarked;

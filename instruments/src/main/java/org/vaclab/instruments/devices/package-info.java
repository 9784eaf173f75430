/** What an instrument can do, whoever made it: be read, be switched, follow a set point. */
@NullMarked
package org.vaclab.instruments.devices;

import org.jspecify.annotations.NullMarked;

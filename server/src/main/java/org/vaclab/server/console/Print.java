package org.vaclab.server.console;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.springframework.stereotype.Component;

/** How templates print values: {@code ${@print.time(instant)}}. */
@Component("print")
public class Print {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss z", Locale.ENGLISH).withZone(ZoneId.systemDefault());

    /** In the server's time zone, which is named. */
    public String time(Instant instant) {
        return TIME.format(instant);
    }
}

package org.vaclab.server.runs;

import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Process variables as records hold them. */
public final class Variables {
    private Variables() {}

    /** A value as text; a list's members are separated by commas. */
    public static String text(@Nullable Object value) {
        if (value instanceof Collection<?> members) {
            return members.stream().map(String::valueOf).collect(Collectors.joining(", "));
        }
        return value == null ? "" : value.toString();
    }
}

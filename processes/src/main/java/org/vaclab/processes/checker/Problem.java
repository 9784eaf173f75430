package org.vaclab.processes.checker;

import java.util.regex.Matcher;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Spelling;

/**
 * Something that the checker found.
 *
 * @param line where in the file, or 0 if that is not known
 * @param element the id of the element to mark, or empty if it concerns the whole file
 * @param label what a person calls that element
 * @param message the cause and the way out
 */
public record Problem(Severity severity, String file, int line, String element, String label, String message) {
    /** Whether it stands in the way of a release. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** The refusal of a file that could not be read at all. */
    public static Problem unreadable(String file, InputException refusal) {
        String message = String.valueOf(refusal.getMessage());
        Matcher place = java.util.regex.Pattern.compile(java.util.regex.Pattern.quote(file) + "(?: line (\\d{1,9}))?: ")
                .matcher(message);
        if (!place.lookingAt()) {
            return new Problem(Severity.ERROR, file, 0, "", "", message);
        }
        int line = place.group(1) == null ? 0 : Integer.parseInt(place.group(1));
        return new Problem(Severity.ERROR, file, line, "", "", message.substring(place.end()));
    }

    /** The same, under the name that the file has for its user. */
    public Problem in(String name) {
        return new Problem(severity, name, line, element, label, message);
    }

    public boolean refuses() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        String place = label.isEmpty() ? "" : ", " + Spelling.quote(label);
        if (!element.isEmpty() && !element.equals(label)) {
            place += " (" + element + ")";
        }
        return file + (line > 0 ? " line " + line : "") + place + ": " + (refuses() ? "" : "warning: ") + message;
    }
}

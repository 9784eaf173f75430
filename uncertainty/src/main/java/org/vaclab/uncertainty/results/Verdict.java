package org.vaclab.uncertainty.results;

import com.fasterxml.jackson.annotation.JsonValue;
import org.vaclab.uncertainty.input.Spelling;

/** A statement of conformity under ILAC-G8, from the best to the worst. */
public enum Verdict {
    PASS,
    CONDITIONAL_PASS,
    CONDITIONAL_FAIL,
    FAIL;

    /** The name in files, such as {@code conditional-pass}. */
    @JsonValue
    @Override
    public String toString() {
        return Spelling.kebab(this);
    }
}

package org.vaclab.server.runs;

import java.util.Optional;
import org.vaclab.workers.journal.Check;
import org.vaclab.workers.journal.Entries;

/** What a person is told of a run's checks. */
public final class Findings {
    private Findings() {}

    /** The text of the last check that failed and was more than advisory. */
    public static Optional<String> lastFailedCheck(Entries entries) {
        return entries.last(Check.class, check -> !check.passed() && !check.advisory())
                .map(entry -> ((Check) entry.fact()).text());
    }
}

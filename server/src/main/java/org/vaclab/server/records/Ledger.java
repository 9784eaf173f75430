package org.vaclab.server.records;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * One sealed list of every run's start and end, and of every certificate. It covers the rows that lie outside the runs'
 * own chains, and shows that a whole run is missing.
 */
@Component
public class Ledger {
    private final Chains chains;
    private final Seals seals;
    private final Journal journal;
    private final Traces traces;
    private final StoredRows rows;

    /**
     * What was true of a run, or of one of its certificates, at one moment.
     *
     * @param values those of {@link StoredRows}
     * @param heads the heads of the run's chains, by name
     */
    public record Line(
            long number,
            Instant at,
            String run,
            @Nullable String certificate,
            Map<String, String> values,
            Map<String, Head> heads) {}

    Ledger(JdbcClient database, Chains chains, Seals seals, Journal journal, Traces traces) {
        this.chains = chains;
        this.seals = seals;
        this.journal = journal;
        this.traces = traces;
        this.rows = new StoredRows(database);
    }

    /** Enters a run that the current transaction starts. */
    public void started(String run) {
        seals.open(run);
        seals.open(Traces.chainOf(run));
        enter(run, null, () -> rows.run(run));
    }

    /** Enters the outcome that the current transaction gives a run, or takes from it. */
    public void turned(String run) {
        enter(run, null, () -> rows.outcome(run));
    }

    /** Enters a certificate that the current transaction stores. */
    public void issued(String run, String certificate) {
        enter(run, certificate, () -> rows.certificate(certificate));
    }

    /** All runs share the ledger's lock, so it is taken last and held only for the commit. */
    private void enter(String run, @Nullable String certificate, Supplier<Map<String, String>> values) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void beforeCommit(boolean readOnly) {
                Map<String, String> stored = values.get();
                Map<String, Head> heads = Map.of(run, journal.head(run), Traces.chainOf(run), traces.head(run));
                Head head = chains.lock(Chains.LEDGER);
                Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
                chains.append(
                        Chains.LEDGER,
                        head,
                        List.of(new Line(head.number() + 1, now, run, certificate, stored, heads)));
            }
        });
    }
}

package org.vaclab.server.records;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.Ordered;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.vaclab.server.store.Breakdown;

/**
 * Puts a committed record on disk before anyone is told of it. H2 writes commits a moment later and never syncs them;
 * a checkpoint does both, and only for the transactions that hold records. PostgreSQL needs no help.
 */
@Component
public class Durability implements TransactionSynchronization {
    private final JdbcClient database;
    private final Breakdown breakdown;
    private final boolean needed;

    Durability(
            JdbcClient database,
            Breakdown breakdown,
            @Value("${spring.datasource.url}") String url,
            @Value("${vaclab.throwaway:false}") boolean throwaway) {
        this.database = database;
        this.breakdown = breakdown;
        this.needed = url.startsWith("jdbc:h2:") && !throwaway;
    }

    /** Asks for a checkpoint when the current transaction has committed. */
    public void request() {
        TransactionSynchronizationManager.registerSynchronization(this);
    }

    @Override
    public void afterCommit() {
        if (needed) {
            try {
                database.sql("CHECKPOINT SYNC").update();
            } catch (DataAccessException e) {
                breakdown.declare(e);
                throw e;
            }
        }
    }

    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }
}

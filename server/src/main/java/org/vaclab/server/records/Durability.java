package org.vaclab.server.records;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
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
public class Durability implements TransactionSynchronization, InitializingBean, DisposableBean {
    private static final Logger LOG = LoggerFactory.getLogger(Durability.class);

    private final ScheduledExecutorService ticks =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "sync"));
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

    /**
     * Syncs once a second as well. H2 keeps replaced pages for its {@code RETENTION_TIME}, in case their successors
     * have not reached the disk. Its default of 45 s swells the file to gigabytes; the 3 s of the default address are
     * safe only with this.
     */
    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A tick handles its own failures.
    public void afterPropertiesSet() {
        if (needed) {
            ticks.scheduleWithFixedDelay(this::sync, 1, 1, TimeUnit.SECONDS);
        }
    }

    private void sync() {
        try {
            database.sql("CHECKPOINT SYNC").update();
        } catch (DataAccessException e) {
            LOG.debug("The database was not synced; the next record's own checkpoint will tell", e);
        }
    }

    @Override
    public void destroy() throws InterruptedException {
        // Not shutdownNow: an interrupt inside H2's file I/O can corrupt the database.
        ticks.shutdown();
        ticks.awaitTermination(10, TimeUnit.SECONDS);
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

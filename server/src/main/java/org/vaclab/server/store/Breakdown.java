package org.vaclab.server.store;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.stereotype.Component;

/**
 * Notices that the built-in database has given up after a failed write. It stays closed, and the server's memory may
 * then hold what the disk does not, so only a new start can go on from what was acknowledged.
 */
@Component
public class Breakdown {
    private static final long LOOK_MILLIS = 500;

    private final @Nullable MVStore store;

    private volatile @Nullable Throwable declared;

    Breakdown(DataSource pool) throws SQLException {
        try (Connection connection = pool.getConnection()) {
            store = connection.isWrapperFor(JdbcConnection.class)
                            && connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                    ? session.getDatabase().getStore().getMvStore()
                    : null;
        }
    }

    /** Closes the database after a failed sync, which H2 would outlive with records that may not be on disk. */
    public void declare(Throwable failure) {
        declared = failure;
        if (store != null) {
            store.closeImmediately();
        }
    }

    /** Waits for a breakdown, which with PostgreSQL never comes, and returns its cause. */
    public String await() throws InterruptedException {
        while (true) {
            Throwable failure =
                    store == null || store.getPanicException() == null ? declared : store.getPanicException();
            if (failure != null) {
                return Outage.firstLine(NestedExceptionUtils.getMostSpecificCause(failure));
            }
            Thread.sleep(LOOK_MILLIS);
        }
    }
}

package org.vaclab.server.console;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import org.vaclab.server.access.Account;

/** The record of who changed which account. An administrator can act as anyone, so an auditor must see when. */
@Component
class AccountChanges {
    private final JdbcClient database;
    private final TransactionTemplate transaction;

    AccountChanges(JdbcClient database, TransactionTemplate transaction) {
        this.database = database;
        this.transaction = transaction;
    }

    public record Change(Instant at, String actor, String account, String what) {}

    /** Makes a change and records it, both or neither. */
    <T> T make(Account actor, String account, String what, Supplier<T> change) {
        return Objects.requireNonNull(transaction.execute(status -> {
            T result = change.get();
            database.sql("INSERT INTO account_change (changed_at, actor, account, what) VALUES (?, ?, ?, ?)")
                    .params(OffsetDateTime.now(ZoneOffset.UTC), actor.id(), account, what)
                    .update();
            return result;
        }));
    }

    void record(Account actor, String account, String what, Runnable change) {
        make(actor, account, what, () -> {
            change.run();
            return account;
        });
    }

    /** The newest first. */
    List<Change> all() {
        return database.sql("SELECT changed_at, actor, account, what FROM account_change ORDER BY id DESC")
                .query((row, index) -> new Change(
                        row.getObject(1, OffsetDateTime.class).toInstant(),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4)))
                .list();
    }
}

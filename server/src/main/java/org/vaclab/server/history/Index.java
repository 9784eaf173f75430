package org.vaclab.server.history;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.vaclab.server.records.Journal;
import org.vaclab.workers.journal.Entry;

/** Keeps each run's phrases in the transaction that records them. */
@Component
class Index implements Journal.Reader {
    private final JdbcClient database;

    Index(JdbcClient database) {
        this.database = database;
    }

    @Override
    public void read(String run, Entry entry) {
        for (Phrase phrase : Phrase.of(entry)) {
            boolean known = database.sql("SELECT phrase FROM run_word WHERE run_id = ? AND kind = ?")
                    .params(run, phrase.kind().name())
                    .query(String.class)
                    .list()
                    .contains(phrase.text());
            for (String word : known ? List.<String>of() : phrase.words()) {
                database.sql("INSERT INTO run_word VALUES (?, ?, ?, ?)")
                        .params(phrase.kind().name(), word.getBytes(StandardCharsets.UTF_8), run, phrase.text())
                        .update();
            }
        }
    }
}

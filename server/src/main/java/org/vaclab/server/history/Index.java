package org.vaclab.server.history;

import java.nio.charset.StandardCharsets;
import java.util.Set;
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

    static Set<Phrase> phrasesOf(String run, JdbcClient database) {
        return database.sql("SELECT kind, phrase FROM run_word WHERE run_id = ?")
                .param(run)
                .query((row, index) -> new Phrase(Phrase.Kind.valueOf(row.getString(1)), row.getString(2)))
                .set();
    }

    @Override
    public void read(String run, Entry entry) {
        Set<Phrase> added = Phrase.of(entry);
        if (!added.isEmpty()) {
            added.removeAll(phrasesOf(run, database));
        }
        for (Phrase phrase : added) {
            for (String word : phrase.words()) {
                database.sql("INSERT INTO run_word VALUES (?, ?, ?, ?)")
                        .params(phrase.kind().name(), word.getBytes(StandardCharsets.UTF_8), run, phrase.text())
                        .update();
            }
        }
    }
}

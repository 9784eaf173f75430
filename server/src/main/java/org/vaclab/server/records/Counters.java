package org.vaclab.server.records;

import java.time.LocalDate;
import java.util.Locale;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Gapless numbers that start again each year. A number that is rolled back is given out again. */
@Component
public class Counters {
    private final JdbcClient database;

    Counters(JdbcClient database) {
        this.database = database;
    }

    /** The next number, such as {@code 2027-0042}. Others wait for theirs until the current transaction ends. */
    public String next(String counter, LocalDate today) {
        database.sql("""
                UPDATE counter SET last_number = CASE WHEN number_year >= :year THEN last_number + 1 ELSE 1 END,
                                   number_year = GREATEST(number_year, :year)
                WHERE name = :name""").param("year", today.getYear()).param("name", counter).update();
        return database.sql("SELECT number_year, last_number FROM counter WHERE name = ?")
                .param(counter)
                .query((row, index) -> String.format(Locale.ROOT, "%d-%04d", row.getInt(1), row.getLong(2)))
                .single();
    }
}

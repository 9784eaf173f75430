package org.vaclab.server.runs;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;
import org.vaclab.server.records.Journal;
import org.vaclab.workers.journal.Document;
import org.vaclab.workers.orders.Order;

/** The order that each run was placed with. It is asked for at every step, so recent ones are kept parsed. */
@Component
public class Orders {
    private static final int KEPT = 256;

    private final Journal journal;
    private final Map<String, Order> parsed = new ConcurrentHashMap<>();

    Orders(Journal journal) {
        this.journal = journal;
    }

    public Order of(Run run) {
        if (parsed.size() > KEPT) {
            parsed.clear();
        }
        // A run's id is given out again if its start is rolled back; its process instance's never is.
        return parsed.computeIfAbsent(
                run.id() + run.processInstance(),
                key -> Order.parse(
                        journal.entries(run.id(), Document.class)
                                .document(Document.ORDER)
                                .orElseThrow(),
                        Document.ORDER));
    }

    /** The order's changes to one element's inputs. */
    public Map<String, String> limits(Run run, String elementId) {
        return of(run).limits().getOrDefault(elementId, Map.of());
    }
}

package org.vaclab.workers.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaclab.instruments.rig.RigFile;
import org.vaclab.workers.journal.Document;
import org.vaclab.workers.journal.Entries;
import org.vaclab.workers.journal.Entry;

/** The journals of the runs that a worker served last. Only what is new is fetched. */
final class Journals {
    private static final int KEPT = 8;

    private final ServerLink server;
    private final Map<String, Known> runs = new LinkedHashMap<>(KEPT, 1, true);

    Journals(ServerLink server) {
        this.server = server;
    }

    private static final class Known {
        final List<Entry> entries = new ArrayList<>();

        @Nullable
        RigFile rigFile;
    }

    synchronized Entries latest(String run) {
        List<Entry> entries = known(run).entries;
        entries.addAll(server.journal(run, entries.size()).all());
        return new Entries(List.copyOf(entries));
    }

    synchronized RigFile rigFile(String run) {
        Known known = known(run);
        if (known.rigFile == null) {
            known.rigFile = RigFile.parse(latest(run).document(Document.RIG).orElseThrow(), Document.RIG);
        }
        return known.rigFile;
    }

    private Known known(String run) {
        Known known = runs.computeIfAbsent(run, unused -> new Known());
        if (runs.size() > KEPT) {
            runs.remove(runs.keySet().iterator().next());
        }
        return known;
    }
}

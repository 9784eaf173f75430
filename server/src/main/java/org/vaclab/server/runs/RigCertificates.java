package org.vaclab.server.runs;

import java.util.List;
import org.vaclab.instruments.rig.RigFile;
import org.vaclab.workers.orders.Order;

/** Decides which certificates a run's instruments stand on, at the moment when the run is placed. */
public interface RigCertificates {
    /**
     * The rig as a run is to keep it.
     *
     * @param notes for the run's journal: where each certificate came from that is not the rig file's
     */
    record Frozen(RigFile rig, List<String> notes) {}

    /** @throws InputException if one of the rig's instruments may not serve */
    Frozen freeze(RigFile rig, Order order);
}

package org.vaclab.workers.steps.planning;

import java.util.List;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.workers.orders.Item;
import org.vaclab.workers.runtime.Job;
import org.vaclab.workers.runtime.Step;
import org.vaclab.workers.steps.context.History;
import org.vaclab.workers.steps.context.Inputs;
import org.vaclab.workers.steps.context.Particulars;

/** Goes through the items, and begins again with the first after the last. */
final class NextItem implements Step {
    @Override
    public void run(Job job) {
        List<Item> items = new Inputs(job).items();
        if (items.isEmpty()) {
            throw new InputException("the order lists no items, and the rig has no group uucs");
        }
        int index = History.of(job.journal()).steps("next-item").size() % items.size();
        Item item = items.get(index);
        job.output("itemRole", item.role());
        job.output("moreItems", index + 1 < items.size());
        Particulars.of(job, item).forEach(job::output);
    }
}

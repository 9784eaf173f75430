package org.vaclab.workers.runtime;

import java.util.Map;
import org.vaclab.workers.protocol.Protocol;

/** Carries out the steps that need no rig. */
final class OfficeWorker implements Worker {
    private final Stop stop = new Stop();
    private final Journals journals;
    private final Map<String, Step> steps;
    private final StepQueue queue;

    OfficeWorker(Login login, Map<String, Step> steps) {
        this.journals = new Journals(new ServerLink(login, Protocol.OFFICE), new Outbox());
        this.steps = steps;
        this.queue = new StepQueue(login, Protocol.OFFICE, stop, journals, this::perform);
        queue.start();
    }

    private void perform(HeldStep step) {
        try {
            Performance performance = new Performance(step, journals, null, step.assignment()::rigSeconds);
            performance.carryOut(steps);
            step.complete(performance.report(null));
        } catch (Cancelled e) {
            step.giveBack();
        } catch (RuntimeException e) {
            step.fail(e, step.retriesAfter(e));
        }
    }

    @Override
    public void stopSoon() {
        stop.ask();
    }

    @Override
    public void close() {
        stop.ask();
        queue.close();
        stop.join();
    }
}

package org.vaclab.server;

import org.camunda.bpm.admin.Admin;
import org.camunda.bpm.admin.impl.DefaultAdminRuntimeDelegate;
import org.camunda.bpm.cockpit.Cockpit;
import org.camunda.bpm.cockpit.impl.DefaultCockpitRuntimeDelegate;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.ProcessEngines;
import org.camunda.bpm.tasklist.Tasklist;
import org.camunda.bpm.tasklist.impl.DefaultTasklistRuntimeDelegate;
import org.camunda.bpm.welcome.Welcome;
import org.camunda.bpm.welcome.impl.DefaultWelcomeRuntimeDelegate;

/**
 * Camunda's apps and REST API keep their state in static fields. Each server in a JVM takes those when it starts, and
 * clears them when it closes.
 */
public final class CamundaApps {
    private CamundaApps() {}

    /** Gives them to this server, unless it has them. */
    public static synchronized Server giveTo(Server server) {
        ProcessEngine engine = server.part(ProcessEngine.class);
        if (ProcessEngines.getProcessEngines().get(engine.getName()) != engine
                || Cockpit.getRuntimeDelegate() == null) {
            ProcessEngines.registerProcessEngine(engine);
            Admin.setAdminRuntimeDelegate(new DefaultAdminRuntimeDelegate());
            Cockpit.setCockpitRuntimeDelegate(new DefaultCockpitRuntimeDelegate());
            Tasklist.setTasklistRuntimeDelegate(new DefaultTasklistRuntimeDelegate());
            Welcome.setRuntimeDelegate(new DefaultWelcomeRuntimeDelegate());
        }
        return server;
    }
}

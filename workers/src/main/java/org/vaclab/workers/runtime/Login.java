package org.vaclab.workers.runtime;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** How a worker reaches its server. Of several servers that share a database, it keeps to one while that answers. */
public final class Login {
    private final List<URI> servers;
    private final String account;
    private final String token;
    private final String worker;
    private final AtomicInteger current = new AtomicInteger();

    /** @param worker tells this worker from any other of the same account, and stays the same over a restart */
    public Login(List<URI> servers, String account, String token, String worker) {
        this.servers = List.copyOf(servers);
        this.account = account;
        this.token = token;
        this.worker = worker;
    }

    String account() {
        return account;
    }

    String worker() {
        return worker;
    }

    URI server() {
        return servers.get(current.get());
    }

    /** Turns to the next server, unless another thread has done so. */
    void lost(URI server) {
        int index = servers.indexOf(server);
        current.compareAndSet(index, (index + 1) % servers.size());
    }

    String authorization() {
        return "Basic " + Base64.getEncoder().encodeToString((account + ":" + token).getBytes(StandardCharsets.UTF_8));
    }

    static String address(URI server, String queue) {
        return server.toString().replaceAll("/+$", "") + "/api/queues/" + queue;
    }
}

package org.vaclab.server;

import java.net.URI;
import java.util.Optional;
import org.apache.catalina.connector.Connector;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.Ssl;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** With TLS on, a plain port on loopback for the server's own workers, whom its certificate would not fit. */
@Component
class Loopback implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    private static final String HOST = "127.0.0.1";

    private @Nullable Connector connector;

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        if (Ssl.isEnabled(factory.getSsl())) {
            connector = new Connector();
            connector.setProperty("address", HOST);
            connector.setPort(0);
            factory.addAdditionalTomcatConnectors(connector);
        }
    }

    /** Empty unless TLS is on. */
    Optional<URI> address() {
        return Optional.ofNullable(connector).map(open -> URI.create("http://" + HOST + ":" + open.getLocalPort()));
    }
}

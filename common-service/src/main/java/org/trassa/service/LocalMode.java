package org.trassa.service;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.http.ManagementInterface;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** What differs when {@code deploy/trassa} starts the service on a user's own machine. */
@Singleton
class LocalMode {
    private static final Logger LOG = Logger.getLogger(LocalMode.class);

    private final Settings settings;
    private volatile @Nullable Router management;

    LocalMode(Settings settings) {
        this.settings = settings;
    }

    void remember(@Observes ManagementInterface managementInterface) {
        management = managementInterface.router();
    }

    /** One address a service is easier to try out, so health and metrics answer on the REST port as well. */
    void shareOnePort(@Observes Router router) {
        if (settings.local()) {
            router.routeWithRegex("/q/(health|metrics).*").handler(request -> {
                Router target = management;
                if (target == null) {
                    request.next();
                } else {
                    target.handle(request.request());
                }
            });
        }
    }

    void watchLauncher(@Observes StartupEvent started) {
        if (settings.stopWithInput().orElse(false)) {
            Thread watcher = new Thread(LocalMode::stopWhenInputCloses, "launcher-watch");
            watcher.setDaemon(true);
            watcher.start();
        }
    }

    private static void stopWhenInputCloses() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            LOG.debug("Standard input broke", e);
        }
        Quarkus.asyncExit();
    }
}

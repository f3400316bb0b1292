package org.trassa.service.rest;

import io.quarkus.oidc.Oidc;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.trassa.service.Settings;

/** Refuses to start a service that needs tokens and has no way to verify them, and names both ways out. */
@Singleton
class TokenRequirement {
    void check(@Observes Oidc beingSetUp, Settings settings, Config config) {
        boolean verifiable = Stream.of("quarkus.oidc.auth-server-url", "quarkus.oidc.public-key")
                .anyMatch(name -> config.getOptionalValue(name, String.class).isPresent());
        if (settings.rest().requireToken() && !verifiable) {
            throw new ConfigurationException(
                    "REST needs OIDC bearer tokens. Set QUARKUS_OIDC_AUTH_SERVER_URL to your identity provider, "
                            + "or turn tokens off with TRASSA_REST_REQUIRE_TOKEN=false.");
        }
    }
}

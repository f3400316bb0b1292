package org.trassa;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Base64;

/** The least of an OpenID Connect provider, on loopback: discovery, one signing key, and tokens on demand. */
final class IdentityProvider implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final KeyPair keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();

    IdentityProvider() throws IOException, GeneralSecurityException {
        RSAPublicKey key = (RSAPublicKey) keys.getPublic();
        serve(
                "/.well-known/openid-configuration",
                "{'issuer':'%s','jwks_uri':'%s/keys','token_endpoint':'%s/token'}".formatted(url(), url(), url()));
        serve(
                "/keys",
                "{'keys':[{'kty':'RSA','kid':'1','alg':'RS256','use':'sig','n':'%s','e':'%s'}]}"
                        .formatted(
                                encode(key.getModulus().toByteArray()),
                                encode(key.getPublicExponent().toByteArray())));
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    String token(String audience, Instant expiry) throws GeneralSecurityException {
        String claims = "{'iss':'%s','sub':'platform','aud':'%s','iat':%d,'exp':%d}"
                .formatted(url(), audience, expiry.getEpochSecond() - 3600, expiry.getEpochSecond());
        String signed = encode(json("{'alg':'RS256','kid':'1','typ':'JWT'}")) + "." + encode(json(claims));
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(keys.getPrivate());
        signature.update(signed.getBytes(UTF_8));
        return signed + "." + encode(signature.sign());
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(String path, String body) {
        server.createContext(path, request -> {
            request.getResponseHeaders().add("Content-Type", "application/json");
            request.sendResponseHeaders(200, json(body).length);
            request.getResponseBody().write(json(body));
            request.close();
        });
    }

    private static byte[] json(String relaxed) {
        return relaxed.replace('\'', '"').getBytes(UTF_8);
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}

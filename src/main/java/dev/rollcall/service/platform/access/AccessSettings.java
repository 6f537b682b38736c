package dev.rollcall.service.platform.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.core.env.Environment;

/** The access settings and what follows from them. Reading them refuses a set-up that would be open by accident. */
final class AccessSettings {
    private static final String BEARER = "Bearer ";
    private static final Pattern LOOPBACK_HOST =
            Pattern.compile("(.+\\.)?localhost\\.?|127(\\.\\d{1,3}){3}|\\[?(::1|(0:){7}1)]?");
    private static final Pattern NUMERIC_HOST = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

    private final String token;
    private final boolean loopbackOnly;
    private final List<String> allowedHosts;

    AccessSettings(Environment environment) {
        Binder settings = Binder.get(environment);
        token = settings.bind("rollcall.api-token", String.class)
                .orElseGet(() -> "")
                .strip();
        allowedHosts =
                settings.bind("rollcall.allowed-hosts", Bindable.listOf(String.class)).orElseGet(List::of).stream()
                        .map(host -> host.strip().toLowerCase(Locale.ROOT).replaceFirst(":\\d+$", ""))
                        .toList();
        String exposed = exposedBy(settings);
        loopbackOnly = exposed == null;
        if (!token.chars().allMatch(c -> c > ' ' && c <= '~')) {
            throw new InvalidConfigurationPropertyValueException(
                    "rollcall.api-token", "(not shown)", "A token is printable ASCII without spaces.");
        }
        boolean allowed =
                settings.bind("rollcall.allow-unauthenticated", Boolean.class).orElseGet(() -> false);
        if (exposed != null && !hasToken() && !allowed) {
            throw new InvalidConfigurationPropertyValueException(
                    exposed,
                    environment.getProperty(exposed, "(every address)"),
                    "Anyone who reaches this address could run and delete experiments. Set rollcall.api-token, or"
                            + " accept that with rollcall.allow-unauthenticated=true.");
        }
    }

    boolean hasToken() {
        return !token.isEmpty();
    }

    /** Whether a request with this {@code Authorization} header may use the API. */
    boolean admits(@Nullable String authorization) {
        if (!hasToken()) {
            return true;
        }
        return authorization != null
                && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())
                && MessageDigest.isEqual(
                        authorization.substring(BEARER.length()).strip().getBytes(UTF_8), token.getBytes(UTF_8));
    }

    /**
     * Whether to answer under this host name. Any site can point a name of its own at this machine, and a browser then
     * lets it read the answers. It cannot do so with a numeric address, and it does not have the token.
     */
    boolean servesHost(String name) {
        String host = name.toLowerCase(Locale.ROOT);
        if (LOOPBACK_HOST.matcher(host).matches() || allowedHosts.contains(host)) {
            return true;
        }
        return !loopbackOnly && (NUMERIC_HOST.matcher(host).matches() || (hasToken() && allowedHosts.isEmpty()));
    }

    /** The setting that opens a port beyond loopback, if any does. */
    private static @Nullable String exposedBy(Binder settings) {
        if (!isLoopback(settings, "server.address")) {
            return "server.address";
        }
        int port = settings.bind("server.port", Integer.class).orElseGet(() -> 8080);
        int managementPort =
                settings.bind("management.server.port", Integer.class).orElseGet(() -> -1);
        boolean secondPort = managementPort == 0 || (managementPort > 0 && managementPort != port);
        return secondPort && !isLoopback(settings, "management.server.address") ? "management.server.address" : null;
    }

    private static boolean isLoopback(Binder settings, String setting) {
        // An empty address would be bound as loopback here, whatever the server makes of it.
        return !settings.bind(setting, String.class).orElseGet(() -> "").isBlank()
                && settings.bind(setting, InetAddress.class).get().isLoopbackAddress();
    }
}

package dev.rollcall.core.catalog;

import dev.rollcall.core.protocol.Protocol;
import java.util.List;
import java.util.ServiceLoader;

/** Finds the built-in protocols, in the way that plug-ins are found. */
public final class Catalog {
    private static final List<Protocol<?>> BUILT_IN = load();

    private Catalog() {}

    /** The default protocol of a spec comes first. */
    public static List<Protocol<?>> protocols() {
        return BUILT_IN;
    }

    /** Throws {@link IllegalArgumentException} if no built-in protocol has this name. */
    public static Protocol<?> named(String name) {
        return BUILT_IN.stream()
                .filter(protocol -> protocol.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no built-in protocol " + name));
    }

    private static List<Protocol<?>> load() {
        return ServiceLoader.load(Protocol.class, Catalog.class.getClassLoader()).stream()
                .filter(provider -> provider.type().getPackageName().equals(Catalog.class.getPackageName()))
                .<Protocol<?>>map(ServiceLoader.Provider::get)
                .toList();
    }
}

package dev.rollcall.core.adversary;

import dev.rollcall.core.protocol.Protocol;

/**
 * How {@link Split} plays against particular protocols. An attack is found by {@link java.util.ServiceLoader} beside the protocol:
 * list it in {@code META-INF/services/dev.rollcall.core.adversary.Attack} of the same jar.
 */
public interface Attack {
    boolean targets(Protocol<?> protocol);

    Adversary start(Arena arena);
}

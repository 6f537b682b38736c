package dev.rollcall.core.adversary;

import dev.rollcall.core.protocol.Protocol;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the processors undecided and divided for as long as it can. It plays the protocol's own {@link Attack} if that
 * has one, and otherwise {@link Steering}.
 */
public record Split() implements Policy {
    private static final ClassValue<List<Attack>> ATTACKS = new ClassValue<>() {
        @Override
        protected List<Attack> computeValue(Class<?> protocol) {
            return ServiceLoader.load(Attack.class, protocol.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
        }
    };

    @Override
    public Adversary start(Arena arena) {
        Attack attack = attackOn(arena.protocol());
        return attack == null ? new Steering(arena, new Steering.Aim() {}) : attack.start(arena);
    }

    /** Whether this protocol meets an attack of its own, and not the general one. */
    public static boolean isTailoredTo(Protocol<?> protocol) {
        return attackOn(protocol) != null;
    }

    private static @Nullable Attack attackOn(Protocol<?> protocol) {
        for (Attack attack : ATTACKS.get(protocol.getClass())) {
            if (attack.targets(protocol)) {
                return attack;
            }
        }
        return null;
    }
}

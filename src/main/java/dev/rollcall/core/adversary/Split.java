package dev.rollcall.core.adversary;

import java.util.List;
import java.util.ServiceLoader;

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
        for (Attack attack : ATTACKS.get(arena.protocol().getClass())) {
            if (attack.targets(arena.protocol())) {
                return attack.start(arena);
            }
        }
        return new Steering(arena, new Steering.Aim() {});
    }
}

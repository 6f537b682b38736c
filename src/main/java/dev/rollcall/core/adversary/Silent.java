package dev.rollcall.core.adversary;

import java.util.List;

/** Sends nothing, so that nobody hears of the impersonated. */
public record Silent() implements Policy {
    @Override
    public Adversary start(Arena arena) {
        return turn -> List.of();
    }
}

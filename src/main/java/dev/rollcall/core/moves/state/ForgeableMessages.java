package dev.rollcall.core.moves.state;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.protocol.Round;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * What the adversary can say in each round: the messages worth forging, junk, and whatever else a processor is found to
 * send there. If that grows after a round has been explored, the search starts again.
 */
public final class ForgeableMessages {
    private static final class Grown extends RuntimeException {
        private static final long serialVersionUID = 1;

        Grown() {
            super(null, null, false, false);
        }
    }

    private final List<Set<Message>> byPlace = new ArrayList<>();

    private ForgeableMessages(Scope scope) {
        for (Round<?> round : scope.settings().outline().rounds()) {
            Set<Message> sendable = new LinkedHashSet<>(scope.forgeable(round));
            sendable.add(Message.junk());
            byPlace.add(sendable);
        }
    }

    /** Runs a search until it ends without having met a message too late. */
    public static <T> T settle(Scope scope, Budget budget, BiFunction<ForgeableMessages, Budget, T> search) {
        ForgeableMessages forgeable = new ForgeableMessages(scope);
        while (true) {
            Budget attempt = budget.part();
            try {
                return search.apply(forgeable, attempt);
            } catch (Grown grown) {
                attempt.drop();
            }
        }
    }

    /**
     * The messages of a round, now that processors are known to send these there.
     *
     * @param explored whether the search has relied on that round's messages before
     */
    List<Message> including(int place, List<Message> sent, boolean explored) {
        if (byPlace.get(place).addAll(sent) && explored) {
            throw new Grown();
        }
        return List.copyOf(byPlace.get(place));
    }
}

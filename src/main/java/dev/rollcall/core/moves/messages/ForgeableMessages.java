package dev.rollcall.core.moves.messages;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.moves.Judge;
import dev.rollcall.core.moves.Scope;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.protocol.Round;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the adversary is offered in each round. That starts as the round's own list and junk. It grows by whatever a
 * processor sends there, and by each message of the {@link MessagePool} that the round's rule tells from junk. A search
 * is run again until it has met nothing new.
 *
 * <p>A built-in protocol is not probed. It lists all its messages, and a test shows that by running it as a plug-in.
 */
public final class ForgeableMessages {
    /** A round's alphabet has no room for a message that a processor sends, so the search cannot go on. */
    public static final class SentLate extends RuntimeException {
        private static final long serialVersionUID = 1;

        public SentLate() {
            super(null, null, false, false);
        }
    }

    private final Outline<?> outline;
    private final MessagePool pool;
    private final List<Set<Message>> offered = new ArrayList<>();
    private final List<JunkProbe> probes = new ArrayList<>();
    private boolean offersFurther;

    public ForgeableMessages(Scope scope, Budget budget) {
        this.outline = scope.settings().outline();
        this.pool = new MessagePool(outline, scope.values(), budget);
        for (Round<?> round : outline.rounds()) {
            JunkProbe probe = new JunkProbe(scope.settings().deliveryOf(round).hasSets());
            boolean chains = round.delivery().relaysChains();
            if (chains && !outline.isBuiltIn()) {
                // Chains carry values alone, and every chain adds its origin to those heard of. So none is junk.
                probe.name(Message.value(Collections.max(scope.values()) + 1));
            }
            offered.add(new LinkedHashSet<>(
                    chains ? scope.values().stream().map(Message::value).toList() : listed(offered.size())));
            probes.add(probe);
        }
    }

    /** A round without a rule only compares messages, and needs junk only as a second one. */
    private List<Message> listed(int place) {
        List<Message> listed = pool.listed(place);
        return outline.rounds().get(place).rule() == null && listed.size() > 2
                ? listed.subList(0, listed.size() - 1)
                : listed;
    }

    /**
     * Runs a search until the adversary has had every message that matters, and gives the result of the last run.
     *
     * @param judge keeps the counterexamples of the earlier runs, which have fewer messages
     */
    public <T> T settle(@Nullable Judge judge, Budget budget, Function<Budget, T> search) {
        while (true) {
            Budget attempt = budget.part();
            List<Message> candidates = startProbes();
            try {
                if (judge != null) {
                    judge.expect(outline.promised());
                }
                T result = search.apply(attempt);
                probes.forEach(probe -> probe.named().forEach(pool::addNamed));
                if (outline.isBuiltIn() || (!offerNoticed() && candidates.containsAll(pool.candidates()))) {
                    return result;
                }
                if (judge != null) {
                    judge.writeScripts();
                }
            } catch (SentLate late) {
                // The message is among the offered ones now.
            } finally {
                probes.forEach(JunkProbe::stop);
            }
            attempt.drop();
        }
    }

    private List<Message> startProbes() {
        if (outline.isBuiltIn()) {
            return List.of();
        }
        for (int place = 0; place < probes.size(); place++) {
            Set<Message> known = offered.get(place);
            probes.get(place)
                    .start(
                            pool,
                            message ->
                                    !known.contains(message) && !(offersFurther && pool.nearerThan(message) != null));
        }
        return pool.candidates();
    }

    private boolean offerNoticed() {
        boolean grown = false;
        for (int place = 0; place < probes.size(); place++) {
            for (Message message : withheld(place)) {
                if (offersFurther || !(isChains(place) || pool.isFurther(message))) {
                    grown |= offered.get(place).add(message);
                }
            }
        }
        return grown;
    }

    private boolean isChains(int place) {
        return outline.rounds().get(place).delivery().relaysChains();
    }

    private List<Message> withheld(int place) {
        return pool.candidates().stream()
                .filter(probes.get(place).found()::contains)
                .filter(message -> !offered.get(place).contains(message))
                .filter(message -> !isChains(place) || message.kind() == Message.Kind.VALUE)
                .toList();
    }

    /**
     * Offers the pool's further messages too from now on, where a rule tells them from junk.
     *
     * @return whether there are any
     */
    public boolean offerFurther() {
        offersFurther = true;
        return offerNoticed();
    }

    /**
     * The messages of a round, now that processors are known to send these there.
     *
     * @param explored whether the search has relied on that round's messages before
     */
    public List<Message> including(int place, List<Message> sent, boolean explored) {
        sent.forEach(pool::add);
        probes.get(place).sent(sent);
        if (offered.get(place).addAll(sent) && explored) {
            throw new SentLate();
        }
        return List.copyOf(offered.get(place));
    }

    public JunkProbe probe(int place) {
        return probes.get(place);
    }

    /** What is offered in the round at this place, in ascending order. Junk stands for the further junk too. */
    public List<Message> offered(int place) {
        return offered.get(place).stream()
                .filter(message ->
                        message.equals(Message.junk()) || !probes.get(place).isJunk(message))
                .sorted()
                .toList();
    }
}

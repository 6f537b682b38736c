package dev.rollcall.core.engine.internal.trace;

import dev.rollcall.core.adversary.Turn;
import dev.rollcall.core.engine.Cause;
import dev.rollcall.core.engine.Cause.Effect;
import dev.rollcall.core.engine.internal.network.Traffic;
import dev.rollcall.core.model.Heard;
import dev.rollcall.core.model.Leaders;
import dev.rollcall.core.model.ProcessorSet;
import dev.rollcall.core.property.NamedProperty;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.property.Violation;
import dev.rollcall.core.protocol.Reaction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Traces each violation back to the adversary: for each processor, to the last sends that changed its state. */
public final class Causes implements Observer {
    private static final int MOST_EFFECTS = 16;
    private static final int MOST_TOLD_APART = 8;
    private static final Set<NamedProperty> OF_DECISIONS =
            Set.of(Property.CONSENSUS_AGREEMENT, Property.CONSENSUS_VALIDITY);
    private static final Set<NamedProperty> OF_DELIVERIES =
            Set.of(Property.NO_EQUIVOCATION, Property.NO_TAMPERING, Property.MINORITY_CORRUPTION, Property.GRADECAST);

    /** How a violation's detail names those who show it. */
    private static final Pattern NAMED = Pattern.compile("processor (\\d{1,7})\\b");

    private final Consumer<Cause> consumer;
    private final Map<Heard, ProcessorSet> views = new LinkedHashMap<>();

    /** The last effect on each processor, and the last before it had an output. The newest come first. */
    private List<Effect> latest = List.of();

    private List<Effect> beforeOutput = List.of();
    private @Nullable Blame blame;
    private @Nullable Leaders leaders;

    public Causes(Consumer<Cause> consumer) {
        this.consumer = consumer;
    }

    @Override
    public void sent(Traffic round) {
        blame = new Blame(round, round.turn().relays() ? blame : null);
        leaders = null;
        views.clear();
    }

    @Override
    public void elected(Leaders elected, boolean good) {
        leaders = elected;
    }

    @Override
    public void heard(ProcessorSet members, int value, Heard heard, @Nullable Inference conclusion) {
        if (views.size() < MOST_EFFECTS || views.containsKey(heard)) {
            views.merge(heard, members, ProcessorSet::union);
        }
    }

    @Override
    public void reacted(int group, ProcessorSet members, Heard heard, Reaction<?> reaction) {
        for (ProcessorSet some : apart(members)) {
            int leader = leaders == null ? 0 : leaders.leaderOf(some.first());
            Effect effect = blame().forReaction(group, some, heard, leader, reaction);
            if (effect != null) {
                latest = after(effect, latest);
                if (some.intersects(blame().turn().situation().undecided())) {
                    beforeOutput = after(effect, beforeOutput);
                }
            }
        }
    }

    private static List<ProcessorSet> apart(ProcessorSet members) {
        return members.size() > MOST_TOLD_APART
                ? List.of(members)
                : Arrays.stream(members.toArray()).mapToObj(ProcessorSet::of).toList();
    }

    private static List<Effect> after(Effect effect, List<Effect> earlier) {
        return Stream.concat(
                        Stream.of(effect),
                        earlier.stream().filter(each -> !effect.processors().containsAll(each.processors())))
                .limit(MOST_EFFECTS)
                .toList();
    }

    @Override
    public void violated(Violation violation) {
        List<Effect> effects = new ArrayList<>();
        if (OF_DELIVERIES.contains(violation.broken())) {
            views.forEach((heard, members) -> apart(members).stream()
                    .map(some -> blame().forDeliveries(some, heard))
                    .filter(Objects::nonNull)
                    .limit(MOST_EFFECTS - effects.size())
                    .forEach(effects::add));
        } else if (OF_DECISIONS.contains(violation.broken())) {
            // Those who have decided carry on, and once misled they can mislead others in a later round.
            Stream.concat(beforeOutput.stream(), latest.stream().filter(each -> each.round() < violation.round()))
                    .distinct()
                    .limit(MOST_EFFECTS)
                    .forEach(effects::add);
        } else {
            effects.addAll(latest);
        }
        effects.sort(Comparator.comparingInt(Effect::round)
                .thenComparingInt(effect -> effect.processors().first()));
        consumer.accept(new Cause(violation, sufferer(violation, effects), List.copyOf(effects)));
    }

    /** Of those that the violation names, or else of the affected: one that was misled, well-behaved if possible. */
    private int sufferer(Violation violation, List<Effect> effects) {
        Turn turn = blame().turn();
        List<Integer> named = NAMED.matcher(violation.detail())
                .results()
                .map(match -> Integer.parseInt(match.group(1)))
                .toList();
        Comparator<Integer> suffering = Comparator.comparing((Integer one) ->
                        effects.stream().anyMatch(effect -> effect.processors().contains(one)))
                .thenComparing(turn.wellBehaved()::contains);
        return (named.isEmpty() ? effects.stream().map(each -> each.processors().last()) : named.stream())
                .reduce((one, later) -> suffering.compare(one, later) > 0 ? one : later)
                .orElse(turn.wellBehaved().first());
    }

    private Blame blame() {
        return Objects.requireNonNull(blame);
    }
}

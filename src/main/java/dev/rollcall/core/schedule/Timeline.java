package dev.rollcall.core.schedule;

import dev.rollcall.core.model.Attendance;
import dev.rollcall.core.model.ProcessorSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The sets of every round of one trial. They depend on the seed and the trial alone, never on messages or elections.
 * Rounds are drawn in order, and only the latest few are kept.
 */
public final class Timeline {
    private static final int KEPT_ROUNDS = 16;

    private final Population population;
    private final Participation participation;
    private final Corruption corruption;
    private final long seed;
    private final long trial;
    private final ProcessorSet all;
    private final int stableFrom;
    private final Chance participationChance;
    private final Chance corruptionChance;
    private final Attendance[] kept = new Attendance[KEPT_ROUNDS];
    private ProcessorSet participants;
    private @Nullable Attendance enforced;
    private int drawn;

    public Timeline(Population population, Participation participation, Corruption corruption, long seed, long trial) {
        this.population = population;
        this.participation = participation;
        this.corruption = corruption;
        this.seed = seed;
        this.trial = trial;
        this.all = ProcessorSet.range(1, population.n());
        this.stableFrom = Objects.requireNonNullElse(participation.stableFrom(), Integer.MAX_VALUE);
        this.participationChance = new Chance(seed, trial, Chance.Purpose.PARTICIPATION);
        this.corruptionChance = new Chance(seed, trial, Chance.Purpose.CORRUPTION);
        this.participants = all;
    }

    /** The same timeline from its start, for looking further ahead than this one keeps. */
    public Timeline again() {
        return new Timeline(population, participation, corruption, seed, trial);
    }

    /** Whether the sets so far could have come out otherwise. */
    public boolean drewAtRandom() {
        return participationChance.hasMattered() || corruptionChance.hasMattered();
    }

    public ProcessorSet all() {
        return all;
    }

    /** The sets of a round that is about to run, once the model's rules for them are seen to hold. */
    @SuppressWarnings("ReferenceEquality") // A round that changes nothing has the very sets of the one before.
    public Attendance enter(int round) {
        Attendance attendance = at(round);
        if (attendance != enforced) {
            population.enforce(round, attendance);
            enforced = attendance;
        }
        return attendance;
    }

    /** The sets of a round that is fewer than 16 rounds before the furthest one asked for. */
    public Attendance at(int round) {
        if (round <= drawn - KEPT_ROUNDS) {
            throw new IllegalStateException("round " + round + " is no longer kept; look far ahead with again()");
        }
        while (drawn < round) {
            draw(++drawn);
        }
        return kept[round % KEPT_ROUNDS];
    }

    private void draw(int round) {
        ProcessorSet before = participants;
        if (round <= stableFrom) {
            participants = participation.online(round, all, before, participationChance);
        }
        boolean unchanged = round > 1 && !corruption.movesIn(round) && participants.equals(before);
        kept[round % KEPT_ROUNDS] = unchanged
                ? kept[(round - 1) % KEPT_ROUNDS]
                : corruption.attend(round, participants, population, corruptionChance);
    }
}

package dev.rollcall.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.adversary.RandomMoves;
import dev.rollcall.core.adversary.Scripted;
import dev.rollcall.core.adversary.Silent;
import dev.rollcall.core.game.Optimal;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.oracle.MixedSpecs;
import dev.rollcall.core.protocol.Part;
import dev.rollcall.core.protocol.Program;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.protocol.Reaction;
import dev.rollcall.core.protocol.Round;
import dev.rollcall.core.protocol.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** What a trace says of the adversary's sends, and of its own words. */
class NarrationTest {
    private static final String WITHOUT = "Without the adversary's sends";

    private static List<RoundTrace> trace(Spec spec) {
        List<RoundTrace> rounds = new ArrayList<>();
        new Simulation(spec).trace(1, rounds::add, () -> false);
        return rounds;
    }

    @Test
    void aDecoyTurnsTwoOfThreeIntoTwoOfFour() {
        List<RoundTrace> rounds = trace(Spec.builder(5).adversary(new Optimal()).build());
        assertThat(rounds.get(1).summary())
                .contains(WITHOUT + " in rounds 1 and 2, all processors would have heard of 3 processors (0 from 2 of"
                        + " them, 1 from 1 of them) and concluded propose-commit(0): a majority sent this value. As it"
                        + " is, they hear of 4 processors")
                .contains("and conclude no-commit");
    }

    @Test
    void eachWordIsExplainedOnceWhereItFirstOccurs() {
        List<String> summaries = trace(Spec.builder(5).adversary(new Silent()).build()).stream()
                .map(RoundTrace::summary)
                .toList();
        assertThat(summaries.get(0)).contains("Here a conciliator is");
        assertThat(summaries.get(1)).contains("Here lambda is");
        assertThat(summaries.subList(2, summaries.size())).noneMatch(summary -> summary.contains("Here "));
        assertThat(summaries).noneMatch(summary -> summary.contains("junk") || summary.contains(WITHOUT));
    }

    /** A lead-in that reads the likely messages, and a loop that ignores equivocators and promises no validity. */
    private record Viewing() implements Protocol<Held> {
        @Override
        public String name() {
            return "viewing";
        }

        @Override
        public String description() {
            return "A test.";
        }

        @Override
        public String source() {
            return "A test";
        }

        @Override
        public Held start(int input) {
            return new Held(input, false);
        }

        @Override
        public Program<Held> program() {
            Part<Held> opening = Round.graded("opening", Held::message)
                    .reacting((self, inbox) -> self.take(inbox.likely().plurality(Message.Kind.VALUE)));
            Part<Held> vote = Round.plain("vote", Held::message)
                    .reacting((self, inbox) ->
                            self.take(inbox.withoutEquivocators().majority(Message.Kind.VALUE)));
            return Program.once(opening)
                    .thenRepeating(vote, Part.decide(Held::decision).withoutValidity());
        }
    }

    private record Held(int value, boolean sure) implements State {
        Message message() {
            return Message.value(value);
        }

        Reaction<Held> take(OptionalInt found) {
            return new Reaction<>(
                    found.isPresent() ? "found" : "kept", "so it is", new Held(found.orElse(value), found.isPresent()));
        }

        OptionalInt decision() {
            return sure ? OptionalInt.of(value) : OptionalInt.empty();
        }
    }

    private static Spec viewing(long seed) {
        return Spec.builder(5)
                .protocol(new Viewing())
                .adversary(new RandomMoves())
                .maxRounds(8)
                .seed(seed)
                .build();
    }

    @Test
    void aScriptHasTheTraceOfItsTrialWithALeadInAndViewsOfTheInbox() {
        Set<String> broken = new HashSet<>();
        for (long seed = 1; seed <= 400; seed++) {
            Simulation original = new Simulation(viewing(seed));
            List<RoundTrace> rounds = trace(original.spec());
            assertThat(rounds.subList(0, 4))
                    .extracting(RoundTrace::phaseName)
                    .containsExactly("opening", "opening", "opening", "vote");
            assertThat(trace(original.script(1, () -> false)))
                    .extracting(RoundTrace::summary)
                    .isEqualTo(rounds.stream().map(RoundTrace::summary).toList());
            original.explain(
                    1,
                    cause -> {
                        assertThat(cause.effects()).isNotEmpty();
                        broken.add(cause.violation().broken().toString());
                    },
                    () -> false);
        }
        assertThat(broken).containsExactly("consensus-agreement");
    }

    /** The narration reasons about a silent adversary. Here the engine really runs each round without its sends. */
    @Test
    void itSpeaksExactlyWhereAReplayWithoutTheSendsGoesOtherwise() {
        int changed = 0;
        int unchanged = 0;
        for (long seed = 1; seed <= 180; seed++) {
            Spec script =
                    new Simulation(seed <= 150 ? new MixedSpecs(seed).any(5) : viewing(seed)).script(1, () -> false);
            int first = 1;
            for (RoundTrace round : trace(script)) {
                if (round.round() <= 12 && !reactions(round).isEmpty()) {
                    RoundTrace unaided =
                            trace(silentFrom(first, round.round(), script)).get(round.round() - 1);
                    boolean differs = !reactions(unaided).equals(reactions(round));
                    assertThat(round.summary().contains(WITHOUT))
                            .as("round %d of %s", round.round(), script)
                            .isEqualTo(differs);
                    changed += differs ? 1 : 0;
                    unchanged += differs ? 0 : 1;
                    first = round.round() + 1;
                }
            }
        }
        assertThat(List.of(changed, unchanged)).allMatch(count -> count > 40);
    }

    private static Spec silentFrom(int first, int last, Spec script) {
        List<Scripted.Line> earlier = ((Scripted) script.adversary())
                .sends().stream().filter(line -> line.round() < first).toList();
        return script.toBuilder()
                .adversary(new Scripted(earlier))
                .maxRounds(last)
                .build();
    }

    private static Map<Integer, String> reactions(RoundTrace round) {
        Map<Integer, String> reactions = new TreeMap<>();
        round.groups().stream()
                .filter(group -> group.ruleName() != null)
                .forEach(group -> Arrays.stream(group.processors().toArray())
                        .forEach(processor -> reactions.put(processor, group.ruleName() + " " + group.conclusion())));
        return reactions;
    }
}

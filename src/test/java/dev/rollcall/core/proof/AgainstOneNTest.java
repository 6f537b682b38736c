package dev.rollcall.core.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.game.Game;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.program.Outline;
import dev.rollcall.core.proof.internal.round.UnfoldedProtocol;
import dev.rollcall.core.proof.internal.sets.LatencyGame;
import dev.rollcall.core.proof.internal.sets.SetGraph;
import dev.rollcall.core.proof.internal.sets.SetGraph.Precision;
import dev.rollcall.core.proof.internal.sets.SetSearch;
import dev.rollcall.core.proof.internal.witness.SmallestScript;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.search.CheckReport;
import dev.rollcall.core.search.RandomProtocol;
import dev.rollcall.core.shrink.Counterexample;
import dev.rollcall.support.Slow;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Sets the search over sets against the checks of one n, which share neither its unfolding nor its solver. */
class AgainstOneNTest {
    private static final int SEEDS = Integer.getInteger("rollcall.proof.seeds", 11);
    private static final int LARGEST_N = Integer.getInteger("rollcall.proof.n", 5);

    @Test
    void aFewProtocolsAtSmallSizes() {
        assertThat(compare(7, 10, 4)).contains("holds", "bounded", "no bound", "graded, holds", "graded, breaks");
    }

    @Test
    @Slow
    void moreProtocolsAtLargerSizes() {
        assertThat(compare(23, 22 + SEEDS, LARGEST_N))
                .contains("holds", "breaks", "bounded", "graded, holds", "graded, breaks", "graded, bounded");
    }

    /** With random thresholds and resiliences. Gives the kinds of protocols and answers that it has met. */
    private static List<String> compare(int firstSeed, int lastSeed, int largestN) {
        List<String> seen = new ArrayList<>();
        for (int seed = firstSeed; seed <= lastSeed; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            int below = random.nextInt(2, seed % 2 == 0 ? 7 : 5);
            // Deciding on more than all but the impersonated is just safe, and just quick.
            int enough = 12 - below + random.nextInt(-1, 2);
            Protocol<?> protocol = switch (seed % 6) {
                case 0, 4 -> new RandomProtocol(seed, true);
                case 1 -> Thresholds.draw(random, enough);
                case 2 -> Thresholds.drawGraded(random);
                case 3 -> ExamplePlugIn.threeQuarters(new Share(enough, 12));
                default -> new RandomProtocol(seed);
            };
            Outline<?> outline = Outline.of(protocol);
            String settings = "2 below=" + below + "/12" + (outline.elects() && random.nextBoolean() ? " vrf" : "");
            String kind = outline.grades() ? "graded, " : "";
            compare(Proofs.parse(protocol, settings), largestN, "seed " + seed + ", " + settings)
                    .forEach(answer -> seen.add(kind + answer));
        }
        return seen;
    }

    private static List<String> compare(EveryN check, int largestN, String label) {
        UnfoldedProtocol protocol = Proofs.unfold(check, Proofs.budget());
        Safety safety = Safety.of(protocol, Proofs.budget());
        assertThat(safety.stoppedBecause()).as(label).isNull();
        BigFraction bound = LatencyGame.bound(protocol, Proofs.budget());
        safety.real().broken().forEach((property, paths) -> {
            Counterexample found = SmallestScript.along(paths.subList(0, 1), property, protocol, () -> false);
            assertThat(found).as(label).isNotNull();
            Proofs.assertReplays(found);
        });
        for (int n = 1; n <= largestN; n++) {
            Game.Answer one = Game.solve(check.at(n), Proofs.budget());
            assertThat(one.report().complete()).as(label).isTrue();
            for (CheckReport.Finding finding : one.report().findings()) {
                assertThat(finding.counterexample() == null
                                || safety.real().broken().containsKey(finding.checked()))
                        .as(label + ": " + finding.checked() + " breaks at n = " + n)
                        .isTrue();
            }
            if (bound != null) {
                assertThat(one.worstCase().mean()).as(label + ", n = " + n).isLessThanOrEqualTo(bound);
            }
        }
        return List.of(safety.real().broken().isEmpty() ? "holds" : "breaks", bound == null ? "no bound" : "bounded");
    }

    @Test
    void keepingOnlyTheLargestSetsLosesNone() {
        UnfoldedProtocol protocol =
                Proofs.unfold(Proofs.of(Catalog.named("probabilistic-consensus"), 2), Proofs.budget());
        SetSearch reduced = search(protocol, Precision.COVERING);
        SetSearch exact = search(protocol, Precision.EXACT);

        assertThat(List.of(reduced, exact))
                .map(search ->
                        search.sets().values().stream().mapToInt(Set::size).sum())
                .containsExactly(39, 91);
        for (int place = 0; place < protocol.places(); place++) {
            assertThat(reduced.largestSets(place)).isEqualTo(exact.largestSets(place));
        }
    }

    private static SetSearch search(UnfoldedProtocol protocol, Precision precision) {
        Budget budget = Proofs.budget();
        return protocol.settle(() -> {
            SetSearch search = new SetSearch(new SetGraph(protocol, precision, budget), budget);
            search.run();
            return search;
        });
    }
}

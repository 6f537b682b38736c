package dev.rollcall.core.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.Share;
import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.core.protocol.Inbox;
import dev.rollcall.core.protocol.Protocol;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search for the largest share of impersonated processors that a protocol stands. */
class ResilienceTest {
    private static Resilience of(Protocol<?> protocol) {
        return Resilience.of(Proofs.of(protocol, 2), () -> false, done -> {});
    }

    /** Keeps a unanimous value unless the test passes. */
    private static Protocol<?> turningIf(Predicate<Inbox> test) {
        return AuthorsProtocolsTest.keepingUnanimity((self, heard) -> test.test(heard) ? 1 : self.value());
    }

    @ParameterizedTest
    @CsvSource({"3, 4, 1/4, 14", "37, 50, 6/25, 14", "4, 5, 3/10,"})
    void theTutorialsProtocolStandsWhatItsThresholdLeavesOverAHalf(int enough, int of, String largest, String bound) {
        Resilience found = of(ExamplePlugIn.threeQuarters(new Share(enough, of)));

        assertThat(found.largest()).hasToString(largest);
        assertThat(found.breaksAt()).isEqualTo(next(found.largest()));
        assertThat(found.answer().report().holds()).isTrue();
        assertThat(Objects.toString(found.answer().bound(), null)).isEqualTo(bound);
    }

    /** Junk from at least a share turns a processor, and the impersonated reach any share under {@code below}. */
    @ParameterizedTest
    @CsvSource({"1, 1000", "499, 999", "1000, 3001"})
    void itIsTheGreatestFractionWithASmallDenominator(int numerator, int denominator) {
        Share share = new Share(numerator, denominator);
        Resilience found = of(turningIf(heard -> heard.atLeast(share, Message.junk()::equals)));

        assertThat(found.largest().isAbove(share)).isFalse();
        assertThat(found.breaksAt().isAbove(share)).isTrue();
        assertThat(found.breaksAt()).isEqualTo(next(found.largest()));
    }

    private static Share next(Share share) {
        return IntStream.rangeClosed(1, Resilience.MOST_DENOMINATOR)
                .mapToObj(denominator -> new Share(share.of(denominator) + 1, denominator))
                .reduce((one, other) -> one.isAbove(other) ? other : one)
                .orElseThrow();
    }

    @Test
    void nothingAboveAHalfIsTried() {
        Resilience found = of(Catalog.named("commit-adopt"));
        assertThat(found.largest()).isEqualTo(Share.HALF);
        assertThat(found.breaksAt()).isNull();
    }

    @Test
    void whatBreaksUnderEveryShareGetsItsCounterexample() {
        Resilience found = of(turningIf(heard -> heard.any(Message.junk()::equals)));

        assertThat(found.largest()).isNull();
        assertThat(found.breaksAt()).hasToString("1/1000");
        assertThat(found.answer().report().counterexample().script().n()).isEqualTo(1_001);
        Proofs.assertReplays(found.answer().report().counterexample());
    }

    @Test
    void aRuleMayFailBeyondTheResilienceButNotEverywhere() {
        Resilience found = of(turningIf(heard -> {
            Validate.validState(!heard.atLeast(Share.THIRD, Message.junk()::equals), "cannot happen");
            return false;
        }));
        assertThat(found.largest()).isEqualTo(Share.THIRD);
        assertThat(found.fails()).isTrue();
        assertThatThrownBy(() -> of(turningIf(heard -> heard.fromLeader().get(99) == null)))
                .isInstanceOf(FaultyProtocolException.class);
    }

    @Test
    void aCheckWithoutAVerdictEndsTheSearch() {
        Resilience found = of(turningIf(heard -> heard.heardOf() > 100));
        assertThat(found.largest()).isNull();
        assertThat(found.breaksAt()).isNull();
        assertThat(found.answer().report().stoppedBecause()).contains("heardOf()");
    }
}

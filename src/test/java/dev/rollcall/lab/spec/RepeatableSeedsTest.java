package dev.rollcall.lab.spec;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RepeatableSeedsTest {
    @Test
    void aTestDrawsTheSameSeedsInEveryRun() {
        assertThat(new long[] {SpecReader.drawSeed(), SpecReader.drawSeed()})
                .containsExactly(6571925190130951L, 1893938595120548L);
    }
}

package dev.rollcall.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShareTest {
    @Test
    void theThreeWaysToAskAboutAShareAgree() {
        for (Share share : List.of(Share.THIRD, Share.HALF, Share.TWO_THIRDS, Share.ALL, new Share(3, 10))) {
            for (int total = 1; total <= 60; total++) {
                int most = share.mostUnder(total);
                assertThat(most * share.denominator()).isLessThan(total * share.numerator());
                assertThat((most + 1) * share.denominator()).isGreaterThanOrEqualTo(total * share.numerator());
                assertThat(share.isExceededBy(share.of(total), total)).isFalse();
                assertThat(share.isExceededBy(share.of(total) + 1, total)).isTrue();
                assertThat(share.leastTotalFor(most)).isLessThanOrEqualTo(total);
                assertThat(share.leastTotalFor(most + 1)).isGreaterThan(total);
            }
        }
    }

    @Test
    void aShareIsInLowestTerms() {
        assertThat(new Share(2, 6)).isEqualTo(Share.THIRD).hasToString("1/3");
        assertThatThrownBy(() -> new Share(4, 3)).hasMessageContaining("at most 1");
    }
}

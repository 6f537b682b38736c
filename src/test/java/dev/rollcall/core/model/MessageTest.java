package dev.rollcall.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessageTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2147483647",
                "propose-commit(7)",
                "no-commit",
                "commit(0)",
                "adopt(1)",
                "junk",
                "lambda",
                "<2,9,<1,8,commit(3)>>"
            })
    void textIsReadAndWrittenAlike(String text) {
        assertThat(Message.parse(text)).hasToString(text);
    }

    @Test
    void caseAndSpacesDoNotMatter() {
        assertThat(Message.parse(" < 1, 2 , Commit( 3 ) > ")).isEqualTo(new Signed(1, 2, Message.commit(3)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2147483648|a value from 0",
                "<0,1,0>|a signer",
                "<1,1,0|'>'",
                "junky|the end",
                "<1,1,lambda>|cannot be signed",
                "-1|expected a value"
            })
    void badMessagesAreNamed(String text, String cause) {
        assertThatThrownBy(() -> Message.parse(text)).hasMessageContaining(cause);
    }

    @Test
    void textNestsToTheLimitAndNoFurther() {
        assertThat(Message.parse(chain(Message.MAX_DEPTH).toString())).isEqualTo(chain(Message.MAX_DEPTH));
        assertThatThrownBy(() -> Message.parse(chain(Message.MAX_DEPTH + 1).toString()))
                .hasMessageContaining("nest");
    }

    @Test
    void aVeryLongChainIsComparedAndShortenedWithoutRecursion() {
        assertThat(chain(100_000).equals(chain(100_000))).isTrue();
        assertThat(chain(100_000).toString(1)).isEqualTo("<100000,100000,...<1,1,0>>");
    }

    private static Signed chain(int length) {
        Signed chain = new Signed(1, 1, Message.value(0));
        for (int signer = 2; signer <= length; signer++) {
            chain = new Signed(signer, signer, chain);
        }
        return chain;
    }
}

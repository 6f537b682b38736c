package dev.rollcall.pages;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

/** What becomes of the browser tests on a machine without Chromium. */
class InBrowserTest {
    @Test
    void withoutChromiumTheyAreSkippedUnlessItIsRequired(@TempDir Path empty) {
        assertThatThrownBy(() -> InBrowser.chromium(empty.toString(), false)).isInstanceOf(TestAbortedException.class);
        assertThatIllegalStateException()
                .isThrownBy(() -> InBrowser.chromium(empty.toString(), true))
                .withMessageContaining("rollcall.browser.required");
    }
}

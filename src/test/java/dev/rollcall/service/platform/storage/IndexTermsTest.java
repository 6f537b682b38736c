package dev.rollcall.service.platform.storage;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class IndexTermsTest {
    @Test
    void aNullThatStoodForADefaultBecomesTheValueThatRan() {
        ObjectNode stored = JsonMapper.shared()
                .readValue("{\"maxRounds\": null, \"precision\": null, \"name\": null}", ObjectNode.class);

        assertThat(V21__Index_terms.fillDefaults(stored, "{\"name\": \"a\", \"maxRounds\": 1000}"))
                .isTrue();
        assertThat(stored).hasToString("{\"maxRounds\":1000,\"precision\":null,\"name\":null}");
    }
}

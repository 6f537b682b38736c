package dev.rollcall.lab.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class RowLabelTest {
    @Test
    void wordsARowsValuesAsItsTableDoes() {
        String parameters = """
                {"adversary": {"type": "omission", "probability": 0.25}, "leaders.probability": 0.0001,
                 "weaken": ["no-simulation"], "seed": null}""";

        assertThat(RowLabel.of(2, JsonMapper.shared().readTree(parameters)))
                .isEqualTo("Row 2 (adversary=omission (probability 0.25), leaders.probability=0.0001,"
                        + " weaken=no-simulation)");
    }
}

package dev.rollcall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.lab.spec.Specs;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileKindTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            {base: {values: 2}, vary: {n: [3]}}                   # a.yaml          # check-batch # false
            {Vary: {every-n: [true]}}                             # a.yaml          # check-batch # false
            {cases: [{n: 3}, {n: 5, impersonated: 1}]}            # a.yaml          # check-batch # false
            {base: {n: 3}, vary: {corruption.below: [1/3]}}       # check.yaml      # batch       # false
            {base: {weaken: [stolen-keys]}, vary: {n: [3, 4]}}    # Check-keys.yaml # check-batch # true
            {base: {weaken: [stolen-keys]}, vary: {n: [3, 4]}}    # -               # batch       # true
            {n: 3, values: 2}                                     # a.yaml          # check       # false
            {n: 3, seed: 1}                                       # check.yaml      # experiment  # false
            {n: 3}                                                # check.yaml      # check       # true
            {n: 3}                                                # a.yaml          # experiment  # true
            """)
    void theFieldsDecideAndElseTheName(String request, String name, String kind, boolean remarked) {
        List<String> remarks = new ArrayList<>();

        assertThat(FileKind.of(Specs.tree(request), name, remarks::add)).hasToString(kind);
        assertThat(remarks).hasSize(remarked ? 1 : 0);
    }
}

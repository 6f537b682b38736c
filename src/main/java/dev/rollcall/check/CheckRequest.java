package dev.rollcall.check;

import static java.util.Objects.requireNonNullElse;

import dev.rollcall.core.algorithm.Algorithm;
import dev.rollcall.core.algorithm.Extraction;
import dev.rollcall.core.explore.Check;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.input.Faults;
import dev.rollcall.input.Field;
import dev.rollcall.input.Fields;
import dev.rollcall.spec.SpecReader;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A check that can run, read from a request or from the archive. */
record CheckRequest(@Nullable String name, Check check) {
    private static final int DEFAULT_VALUES = 2;

    /** Fields of an experiment that make no sense when everything is tried. */
    private static final List<String> CHOICES_OF_A_SAMPLE =
            List.of("trials", "seed", "maxRounds", "inputs", "participation", "corruption", "adversary", "leaders");

    /** Throws an {@link dev.rollcall.input.InvalidInputException} with every fault found. */
    static CheckRequest read(JsonNode document) {
        Faults faults = new Faults();
        Fields fields = Field.root(document, faults).fields();
        String name = SpecReader.name(fields.get("name"));
        Algorithm algorithm =
                requireNonNullElse(fields.get("algorithm").choice(Algorithm.class), Algorithm.COMMIT_ADOPT);
        int n = requireNonNullElse(fields.get("n").required().integer(), 1);
        int values = requireNonNullElse(fields.get("values").integer(), DEFAULT_VALUES);
        Set<Weakening> weaken = requireNonNullElse(SpecReader.weakenings(fields.get("weaken")), Set.of());
        Check check = new Check(
                algorithm,
                n,
                values,
                weaken,
                requireNonNullElse(fields.get("model").choice(Model.class), Check.defaultModel(algorithm, weaken)),
                requireNonNullElse(fields.get("extraction").choice(Extraction.class), Extraction.ALL_VALUES),
                fields.get("conciliatorRounds").integer());
        for (String field : CHOICES_OF_A_SAMPLE) {
            fields.reject(field, () -> "belongs to an experiment: a check covers every execution");
        }
        fields.rejectUnknown();
        // A default stands in for a field that could not be read, and the user is not told of that default's faults.
        Set<String> unread = faults.list().stream().map(fault -> fault.field()).collect(Collectors.toSet());
        check.faults().stream()
                .filter(fault -> fault.field().equals("values") || !unread.contains("algorithm"))
                .filter(fault -> !unread.contains(fault.field()))
                .forEach(fault -> faults.add(fault.field(), fault.message()));
        faults.throwIfAny();
        return new CheckRequest(name, check);
    }
}

package dev.rollcall.lab.check;

import static java.util.Objects.requireNonNullElse;

import dev.rollcall.core.algorithm.Extraction;
import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.game.Game;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.search.Check;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.spec.SpecReader;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** A check that can run, read from a request, a file or the archive. */
public record CheckRequest(Labels labels, Check check) {
    private static final int DEFAULT_VALUES = 2;
    public static final String DEFAULT_ALGORITHM = "commit-adopt";

    /** Fields of an experiment that make no sense when everything is tried. */
    private static final List<String> CHOICES_OF_A_SAMPLE =
            List.of("trials", "precision", "seed", "maxRounds", "inputs", "participation", "adversary", "coins");

    /** Throws an {@link dev.rollcall.lab.input.InvalidInputException} with every fault found. */
    public static CheckRequest read(JsonNode document) {
        InputFaults faults = new InputFaults();
        Fields fields = Field.root(document, faults).fields();
        Labels labels = new Labels(
                SpecReader.name(fields.get("name")),
                SpecReader.tags(fields.get("tags")),
                SpecReader.notes(fields.get("notes")));
        Protocol<?> protocol =
                requireNonNullElse(SpecReader.protocol(fields.get("algorithm")), Catalog.named(DEFAULT_ALGORITHM));
        int n = requireNonNullElse(fields.get("n").required().integer(), 1);
        int values = requireNonNullElse(fields.get("values").integer(), DEFAULT_VALUES);
        Set<Weakening> weaken = requireNonNullElse(SpecReader.weakenings(fields.get("weaken")), Set.of());
        Check check = new Check(
                protocol,
                n,
                values,
                weaken,
                requireNonNullElse(fields.get("model").choice(Model.class), Check.defaultModel(protocol, weaken)),
                requireNonNullElse(fields.get("extraction").choice(Extraction.class), Extraction.ALL_VALUES),
                fields.get("conciliatorRounds").integer(),
                requireNonNullElse(SpecReader.leaders(fields.get("leaders"), n), LeaderOracle.Coin.defaults(n)),
                fields.get("impersonated").integer(),
                SpecReader.share(fields.get("below")));
        for (String field : CHOICES_OF_A_SAMPLE) {
            fields.reject(field, () -> "belongs to an experiment: a check covers every execution");
        }
        fields.reject(
                "corruption",
                () -> "belongs to an experiment: a check covers every execution, or takes impersonated and below");
        fields.rejectUnknown();
        // A default stands in for a field that could not be read, and the user is not told of that default's faults.
        Set<String> unread = faults.list().stream().map(fault -> fault.field()).collect(Collectors.toSet());
        check.faults().stream()
                .filter(fault -> fault.field().equals("values") || !unread.contains("algorithm"))
                .filter(fault -> !unread.contains(fault.field())
                        && !(unread.contains("n") && fault.field().equals("impersonated")))
                .forEach(fault -> faults.add(fault.field(), fault.message()));
        faults.throwIfAny();
        return new CheckRequest(labels, check);
    }

    /** The request as the API writes it. */
    public CheckSpec spec() {
        return CheckSpec.of(labels, check);
    }

    /**
     * Runs the check, and solves its game if it has one.
     *
     * @param thousandths is told an estimate of the work done, whenever that rises
     * @throws java.util.concurrent.CancellationException soon after {@code stopped} turns true
     */
    public CheckResult run(BooleanSupplier stopped, IntConsumer thousandths) {
        return CheckResult.of(check, Game.solve(check, stopped, thousandths));
    }
}

package dev.rollcall.lab.check;

import static java.util.Objects.requireNonNullElse;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.delivery.Extraction;
import dev.rollcall.core.game.Game;
import dev.rollcall.core.model.Fault;
import dev.rollcall.core.model.Model;
import dev.rollcall.core.model.Weakening;
import dev.rollcall.core.moves.Budget;
import dev.rollcall.core.proof.EveryN;
import dev.rollcall.core.proof.EveryNAnswer;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.schedule.LeaderOracle;
import dev.rollcall.core.search.Check;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.spec.SpecReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import tools.jackson.databind.JsonNode;

/**
 * A check that can run, read from a request, a file or the archive.
 *
 * @param check with {@code everyN}, the same settings at n = 1
 */
public record CheckRequest(Labels labels, Check check, boolean everyN) {
    /** The fields by which a check can be told from an experiment. */
    public static final List<String> ONLY_IN_CHECKS = List.of("everyN", "values", "impersonated", "below");

    private static final int DEFAULT_VALUES = 2;
    private static final int COMMENT_WIDTH = 110;
    public static final String DEFAULT_ALGORITHM = "commit-adopt";

    /** Fields of an experiment that make no sense when everything is tried. */
    private static final List<String> CHOICES_OF_A_SAMPLE =
            List.of("trials", "precision", "seed", "maxRounds", "inputs", "participation", "adversary", "coins");

    /** Throws an {@link dev.rollcall.lab.input.InvalidInputException} with every fault found. */
    public static CheckRequest read(JsonNode document) {
        InputFaults faults = new InputFaults();
        CheckRequest request = asWritten(document, faults);
        // A default stands in for a field that could not be read, and the user is not told of that default's faults.
        Set<String> unread = faults.list().stream().map(InputFault::field).collect(Collectors.toSet());
        (request.everyN ? faultsForEveryN(request.check, document) : request.check.faults())
                .stream()
                        .filter(fault -> fault.field().equals("values") || !unread.contains("algorithm"))
                        .filter(fault -> !unread.contains(fault.field())
                                && !(unread.contains("n") && fault.field().equals("impersonated")))
                        .forEach(fault -> faults.add(fault.field(), fault.message()));
        faults.throwIfAny();
        return request.everyN
                ? new CheckRequest(request.labels, EveryN.like(request.check).at(1), true)
                : request;
    }

    /** The faults in the names and types of fields, whether or not those fields go together. */
    public static List<InputFault> faultsOfForm(JsonNode document) {
        InputFaults faults = new InputFaults();
        asWritten(document, faults);
        return faults.list();
    }

    private static CheckRequest asWritten(JsonNode document, InputFaults faults) {
        Fields fields = Field.root(document, faults).fields();
        Labels labels = new Labels(
                SpecReader.name(fields.get("name")),
                SpecReader.tags(fields.get("tags")),
                SpecReader.notes(fields.get("notes")));
        Protocol<?> protocol = SpecReader.protocol(fields, Catalog.named(DEFAULT_ALGORITHM));
        boolean everyN = Boolean.TRUE.equals(fields.get("everyN").truth());
        int n = requireNonNullElse((everyN ? fields.get("n") : fields.get("n").required()).integer(), 1);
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
        return new CheckRequest(labels, check, everyN);
    }

    private static List<Fault> faultsForEveryN(Check written, JsonNode document) {
        EveryN check = EveryN.like(written);
        List<Fault> faults = new ArrayList<>(check.faults());
        if (document.hasNonNull("n")) {
            faults.add(new Fault("n", "does not go with everyN, which covers every number of processors"));
        }
        if (written.impersonated() != null) {
            faults.add(new Fault(
                    "impersonated", "does not go with everyN, where the adversary picks any sets; set below"));
        }
        if (written.model() != check.at(1).model()) {
            faults.add(
                    new Fault(
                            "model",
                            "must be " + check.at(1).model()
                                    + " here: a check for every n takes simulated rounds in the no-equivocation model, and others as IIAB rounds"));
        }
        if (EveryN.refusal(check.protocol()) == null) {
            Stream.of("extraction", "conciliatorRounds")
                    .filter(document::hasNonNull)
                    .forEach(field ->
                            faults.add(new Fault(field, "is about chains, which a check for every n does not cover")));
        }
        return faults;
    }

    public Protocol<?> protocol() {
        return check.protocol();
    }

    /** The request as the API writes it. */
    public CheckSpec spec() {
        return CheckSpec.of(labels, check, everyN);
    }

    /**
     * Runs the check, and solves its game if it has one.
     *
     * @param thousandths is told an estimate of the work done, whenever that rises
     * @throws java.util.concurrent.CancellationException soon after {@code stopped} turns true
     */
    public CheckResult run(BooleanSupplier stopped, IntConsumer thousandths) {
        return everyN
                ? CheckResult.of(EveryN.like(check), EveryN.like(check).run(stopped, thousandths))
                : CheckResult.of(check, Game.solve(check, stopped, thousandths));
    }

    /**
     * Runs the check, and gives its proof as an SMT-LIB 2 script.
     *
     * @throws NoProofException unless it is a check for every n, and holds
     */
    public String proof(BooleanSupplier stopped) {
        if (!everyN) {
            throw new NoProofException("Only a check with everyN has a proof to export.");
        }
        EveryNAnswer answer = EveryN.like(check).run(stopped, done -> {});
        CheckSummary summary = CheckSummary.of(EveryN.like(check), answer);
        Function<List<String>, String> proof = answer.proof();
        if (proof == null) {
            throw new NoProofException("There is no proof. " + String.join(" ", summary.sentences()));
        }
        List<String> claim =
                new ArrayList<>(List.of("Rollcall's check of " + protocol().name() + " for every n says:"));
        summary.sentences().stream()
                .flatMap(sentence ->
                        WordUtils.wrap(sentence, COMMENT_WIDTH, "\n", false).lines())
                .forEach(line -> claim.add("  " + line));
        try {
            return proof.apply(claim);
        } catch (Budget.Exhausted tooLong) {
            throw new NoProofException("The proof cannot be exported, since " + tooLong.getMessage() + ".");
        }
    }
}

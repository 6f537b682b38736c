package dev.rollcall.lab.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.lab.input.Documents;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.Reading;
import dev.rollcall.lab.statistics.Latency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * One row of a bundle that has been read. Its spec has passed the checks and limits of any request.
 *
 * @param number its place in the bundle, from 1
 * @param claim null if the row had failed or was cancelled
 */
public record BundleRow<S>(
        int number,
        S spec,
        ObjectNode parameters,
        Status status,
        @Nullable Claim claim) {

    /** Throws {@link InvalidInputException} with faults whose paths start at the entry. */
    static <S> BundleRow<S> read(
            int number,
            Map<String, byte[]> parts,
            JobKind<S> kind,
            int bundleEngineVersion,
            boolean statesVersion,
            Map<String, Boolean> varied) {
        byte[] specJson = parts.remove("spec");
        InputFaults faults = new InputFaults();
        Fields fields = Field.root(Figures.read(parts), faults).fields();
        JsonNode result = fields.get("result").object().node();
        JsonNode claimedParameters = fields.get("parameters").object().node();
        Status status = Objects.requireNonNullElse(fields.get("status").choice(Status.class), Status.COMPLETED);
        Integer ownVersion = fields.get("engineVersion").integer(0, Integer.MAX_VALUE);
        Field stated = fields.get("resultVersion");
        Integer resultVersion = (statesVersion ? stated.required() : stated).integer(1, Integer.MAX_VALUE);
        if (resultVersion != null && resultVersion > OlderResults.VERSION) {
            faults.add("resultVersion", "is " + resultVersion + ", so the bundle needs a newer version of Rollcall");
        }
        if (!result.isObject() && status != Status.FAILED && status != Status.CANCELLED && faults.count() == 0) {
            faults.add("result", "is missing, though the row neither failed nor was cancelled");
        }
        faults.throwIfAny();

        S spec = spec(specJson, result, kind);
        int version = OlderResults.versionOf(result, resultVersion);
        Parameters parameters = Parameters.check(claimedParameters, varied, spec, kind, version);
        Stream<Integer> engines = Stream.of(bundleEngineVersion, ownVersion).filter(Objects::nonNull);
        List<String> remarks = Stream.concat(
                        Provenance.remarks(engines, result, kind.plugins(spec)), OlderResults.remarks(result, version))
                .toList();
        boolean sampled = spec instanceof ExperimentSpec experiment && hasSampledInterval(result, experiment);
        Claim claim = result.isObject()
                ? new Claim(result.toString(), parameters.discrepancies(), remarks, sampled, resultVersion)
                : null;
        if (claim != null && claim.result().length() > kind.longestResult(spec)) {
            throw new InvalidInputException("result", "is longer than any result of its spec can be");
        }
        return new BundleRow<>(number, spec, parameters.values(), status, claim);
    }

    private static <S> S spec(byte @Nullable [] json, JsonNode result, JobKind<S> kind) {
        if (json == null || json[0] != '{') {
            throw new InvalidInputException("spec", "must be an object");
        }
        try {
            return kind.read(Documents.read(json, UTF_8), new Reading());
        } catch (InvalidInputException invalid) {
            throw within("spec", Provenance.withMissingPlugins(invalid, result));
        }
    }

    static InvalidInputException within(String path, InvalidInputException invalid) {
        List<InputFault> faults = invalid.faults().stream()
                .map(fault -> new InputFault(
                        fault.field().equals(InputFault.BODY) ? path : path + "." + fault.field(), fault.message()))
                .toList();
        return new InvalidInputException(faults);
    }

    private static boolean hasSampledInterval(JsonNode result, ExperimentSpec spec) {
        int latency = result.at("/latency/min").asInt(0);
        long trials = result.path("trials").asLong(0);
        if (trials < 2
                || trials > spec.trials()
                || latency < 1
                || latency > spec.spec().maxRounds()
                || latency != result.at("/latency/max").asInt(0)) {
            return false;
        }
        ArrayNode sampled = JsonNodeFactory.instance.arrayNode();
        Latency.intervalOfEqualTrials(spec.spec(), latency, trials).forEach(sampled::add);
        return Figures.differences("", sampled, result.at("/latency/ci95")).isEmpty();
    }
}

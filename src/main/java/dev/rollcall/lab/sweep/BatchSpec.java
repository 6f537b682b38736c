package dev.rollcall.lab.sweep;

import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.Reading;
import dev.rollcall.lab.spec.SpecPaths;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.lab.spec.SpecWriter;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A sweep of experiments. */
public final class BatchSpec extends Sweep<BatchPlan.Row> implements BatchPlan {
    private BatchSpec(JsonNode document) {
        super(document, new Experiments());
    }

    /**
     * Reads a request, and draws the one seed of its rows if it has none.
     *
     * @throws dev.rollcall.lab.input.InvalidInputException if any row is at fault
     */
    public static BatchSpec read(JsonNode document) {
        return new BatchSpec(document);
    }

    private static final class Experiments implements RowKind<Row> {
        @Override
        public List<String> fields() {
            return SpecPaths.fields();
        }

        @Override
        public String route() {
            return "/api/v1/experiments";
        }

        @Override
        public Read<Row> read(ObjectNode request, Reading reading) {
            ExperimentSpec spec = SpecReader.read(request, reading);
            return new Read<>(
                    SpecWriter.writeSome(spec, field -> true),
                    spec.spec().n(),
                    parameters -> new Row(parameters, spec));
        }

        @Override
        public List<InputFault> faultsOfForm(JsonNode request) {
            return SpecReader.faultsOfForm(request);
        }

        @Override
        public List<String> decidingFields() {
            return List.of("algorithm");
        }

        @Override
        public List<String> fieldsUnusedBy(JsonNode deciding) {
            return SpecPaths.fieldsUnusedBy(deciding.path("algorithm"));
        }
    }
}

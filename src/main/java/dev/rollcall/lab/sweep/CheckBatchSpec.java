package dev.rollcall.lab.sweep;

import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.search.Check;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.check.CheckSpec;
import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.Fields;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.spec.Constants;
import dev.rollcall.lab.spec.Reading;
import dev.rollcall.lab.spec.SpecReader;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A sweep of checks. Its rows may mix checks of one n with checks for every n. */
public final class CheckBatchSpec extends Sweep<CheckBatchPlan.Row> implements CheckBatchPlan {
    /** The fields of a check. */
    public static final List<String> FIELDS = Stream.of(CheckSpec.class.getRecordComponents())
            .map(RecordComponent::getName)
            .toList();

    private static final List<String> OF_EVERY_CHECK =
            List.of("name", "tags", "notes", "algorithm", Constants.FIELD, EVERY_N);

    private static final List<String> OF_ONE_N = List.of("n", "impersonated", "model");

    private CheckBatchSpec(JsonNode document) {
        super(document, new Checks());
    }

    /** Throws an {@link dev.rollcall.lab.input.InvalidInputException} if any row is at fault. */
    public static CheckBatchSpec read(JsonNode document) {
        return new CheckBatchSpec(document);
    }

    /** Whether a document is a batch whose base, {@code vary} or {@code cases} has a field that only checks have. */
    public static boolean isCheckBatch(JsonNode document) {
        return PARTS.stream()
                .map(part -> document.path(TypedText.spelling(document, part)))
                .flatMap(part -> part.isArray() ? part.valueStream() : Stream.of(part))
                .flatMap(values -> values.propertyNames().stream())
                .anyMatch(path ->
                        TypedText.match(path, CheckRequest.ONLY_IN_CHECKS).isPresent());
    }

    /** A check as the API writes it, with the values that it leaves unsaid, since a row's parameters show those too. */
    public static ObjectNode written(CheckRequest request) {
        ObjectNode written = JsonMapper.shared().valueToTree(request.spec());
        return written.put(
                        "below", request.check().settings().population().below().toString())
                .put(EVERY_N, written.path(EVERY_N).asBoolean(false));
    }

    private static final class Checks implements RowKind<Row> {
        @Override
        public List<String> fields() {
            return FIELDS;
        }

        @Override
        public String route() {
            return "/api/v1/checks";
        }

        @Override
        public Read<Row> read(ObjectNode request, Reading reading) {
            CheckRequest check = CheckRequest.read(request);
            return new Read<>(written(check), 0, parameters -> new Row(parameters, check));
        }

        @Override
        public List<InputFault> faultsOfForm(JsonNode request) {
            return CheckRequest.faultsOfForm(request);
        }

        @Override
        public List<String> decidingFields() {
            return List.of("algorithm", EVERY_N);
        }

        @Override
        public List<String> fieldsUnusedBy(JsonNode deciding) {
            InputFaults faults = new InputFaults();
            Fields fields = Field.root(deciding, faults).fields();
            List<String> used = new ArrayList<>(
                    Check.fieldsFor(SpecReader.protocol(fields, Catalog.named(CheckRequest.DEFAULT_ALGORITHM))));
            if (Boolean.TRUE.equals(fields.get(EVERY_N).truth())) {
                used.removeAll(OF_ONE_N);
            }
            if (used.isEmpty() || faults.count() > 0) {
                return List.of();
            }
            used.addAll(OF_EVERY_CHECK);
            return FIELDS.stream().filter(field -> !used.contains(field)).toList();
        }
    }
}

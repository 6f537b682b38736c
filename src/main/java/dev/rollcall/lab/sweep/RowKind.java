package dev.rollcall.lab.sweep;

import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.spec.Reading;
import java.util.List;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What a sweep must know of the requests that are its rows: experiments, or checks. */
interface RowKind<R> {
    /**
     * A request that can run.
     *
     * @param written as the API writes it, with the values that a stored one leaves unsaid, since a parameter shows those
     * @param n how many processors its sets can have
     * @param withParameters makes the row
     */
    record Read<R>(JsonNode written, int n, Function<ObjectNode, R> withParameters) {}

    /** The fields of a request, in the order in which the API writes them. */
    List<String> fields();

    /** The route that takes a single one. */
    String route();

    /** Throws an {@link dev.rollcall.lab.input.InvalidInputException} with every fault found. */
    Read<R> read(ObjectNode request, Reading reading);

    /** The faults in a request's names and types, without those in what its values mean together. */
    List<InputFault> faultsOfForm(JsonNode request);

    /** The fields that say which of the others a request has a use for. */
    List<String> decidingFields();

    /** The fields that a request has no use for, given only its deciding ones. Empty if those are at fault. */
    List<String> fieldsUnusedBy(JsonNode deciding);
}

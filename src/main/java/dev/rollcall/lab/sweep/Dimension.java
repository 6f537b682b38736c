package dev.rollcall.lab.sweep;

import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** A list of alternatives, of which each row of a batch takes one: the values of a varied path, or the cases. */
sealed interface Dimension permits Axis, Cases {
    /** The paths that any of the alternatives gives a value. */
    List<VariedPath> paths();

    int size();

    Map<VariedPath, JsonNode> alternative(int index);

    /** Where the request has the value that an alternative gives a path. */
    String place(int index, VariedPath path);
}

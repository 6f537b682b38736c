package dev.rollcall.service.openapi;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.Paths;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Puts tags and routes in the order in which a newcomer needs them. Swagger UI keeps the description's order. */
final class ReadingOrder {
    /** Stands for whatever a list does not name. */
    private static final String OTHERS = "*";

    private static final List<String> TAGS =
            List.of("Batches", "Experiments", "Trials", "Checks", "Check batches", "Bundles", OTHERS);

    /** Within a tag, by the last segment of the path: start work, read it, look closer, and tidy up. */
    private static final List<String> LAST_SEGMENTS = List.of(
            "batches",
            "experiments",
            "checks",
            "check-batches",
            "{id}",
            "comparison",
            "trials",
            "{k}",
            "trace",
            "script",
            "proof",
            "export",
            OTHERS,
            "cancel",
            "delete");

    @JsonPropertyOrder({"post", "get", "patch", "delete"})
    private static final class PostFirst extends PathItem {}

    private ReadingOrder() {}

    static void apply(OpenAPI api) {
        api.setTags(api.getTags().stream()
                .sorted(Comparator.comparingInt(tag -> rank(tag.getName(), TAGS)))
                .toList());
        Paths ordered = new Paths();
        api.getPaths().entrySet().stream()
                .sorted(Comparator.comparingInt(
                                (Map.Entry<String, PathItem> route) -> rank(tag(route.getValue()), TAGS))
                        .thenComparingInt(route -> rank(lastSegment(route.getKey()), LAST_SEGMENTS))
                        .thenComparing(Map.Entry::getKey))
                .forEach(route -> ordered.addPathItem(route.getKey(), postFirst(route.getValue())));
        api.setPaths(ordered);
    }

    private static int rank(String name, List<String> order) {
        return order.indexOf(order.contains(name) ? name : OTHERS);
    }

    private static String tag(PathItem route) {
        return route.readOperations().get(0).getTags().get(0);
    }

    private static String lastSegment(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static PathItem postFirst(PathItem route) {
        PathItem copy = new PostFirst();
        route.readOperationsMap().forEach(copy::operation);
        return copy;
    }
}

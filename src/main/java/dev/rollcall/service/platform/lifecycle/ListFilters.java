package dev.rollcall.service.platform.lifecycle;

import dev.rollcall.service.platform.output.Search;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;

/** Conditions that lists of every kind put on their entries. One whose value is not given holds for all. */
public final class ListFilters {
    private ListFilters() {}

    public static <E extends ArchiveEntry> Specification<E> equal(String attribute, @Nullable Object value) {
        return value == null
                ? Specification.unrestricted()
                : (root, query, builder) -> builder.equal(root.get(attribute), value);
    }

    /** A join, because H2 2.3 ignores a descending order on a column that is matched with IN. */
    public static <E extends ArchiveEntry> Specification<E> tagged(@Nullable String tag) {
        if (tag == null || tag.isEmpty()) {
            return Specification.unrestricted();
        }
        String checked = Search.checked("tag", tag);
        return (root, query, builder) -> builder.equal(root.join("tag"), checked);
    }
}

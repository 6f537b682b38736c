package dev.rollcall.service.platform.output;

import dev.rollcall.service.platform.storage.Ids;
import dev.rollcall.service.platform.web.Problem;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Nulls;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.metamodel.SingularAttribute;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyAccessorFactory;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Window;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;

/**
 * Sorts entities by one attribute, nulls last and ties by id, and cuts them into pages. The cursor holds the last
 * item's id and value, so adding and deleting items does not shift the pages that follow.
 */
public record Ordering(String attribute, boolean descending) {
    private static final String ID = "id";

    /** Reads {@code n}, {@code -n} or {@code n,desc}, given the attribute for each key. The default is newest first. */
    public static Ordering parse(@Nullable String sort, Map<String, String> attributes) {
        if (sort == null || sort.isBlank()) {
            return new Ordering(ID, true);
        }
        String text = sort.strip().toLowerCase(Locale.ROOT);
        String key = text.replaceFirst("^[-+]|,(asc|desc)$", "");
        String attribute = key.equals("created") || key.equals("createdat") ? ID : attributes.get(key);
        if (attribute == null) {
            throw Problem.badRequest(
                    "sort",
                    "must be one of created, " + String.join(", ", new TreeSet<>(attributes.keySet()))
                            + ", with - in front for descending order");
        }
        return new Ordering(attribute, text.startsWith("-") || text.endsWith(",desc"));
    }

    public <T> Page<T> page(
            JpaSpecificationExecutor<T> repository, Specification<T> filter, Paging paging, long total) {
        Window<T> found = repository.findBy(
                inOrder(filter, paging), query -> query.limit(paging.size()).scroll(start(paging)));
        List<T> items = found.getContent();
        return new Page<>(items, total, found.hasNext() ? Paging.next(cursor(items.get(items.size() - 1))) : null);
    }

    /** The ids of everything that an export should have. */
    public <T> List<String> ids(JpaSpecificationExecutor<T> repository, Specification<T> filter, Paging paging) {
        // Spring Data takes a limit of 0 for none.
        int limit = Objects.requireNonNullElse(paging.limit(), 0);
        Window<Identified> found = repository.findBy(
                inOrder(filter, paging),
                query -> query.as(Identified.class).limit(limit).scroll(start(paging)));
        return found.map(Identified::id).getContent();
    }

    /** An entity of which only the id is read. */
    public record Identified(String id) {}

    private static ScrollPosition start(Paging paging) {
        return paging.skipped() == 0 ? ScrollPosition.offset() : ScrollPosition.offset(paging.skipped() - 1);
    }

    private <T> Specification<T> inOrder(Specification<T> filter, Paging paging) {
        return filter.and((root, query, builder) -> {
            query.orderBy(orders(root, builder));
            String cursor = paging.after();
            return cursor == null ? null : after(cursor, root, builder);
        });
    }

    private List<Order> orders(Root<?> root, CriteriaBuilder builder) {
        Order byId = descending ? builder.desc(root.get(ID)) : builder.asc(root.get(ID));
        if (attribute.equals(ID)) {
            return List.of(byId);
        }
        Path<?> value = root.get(attribute);
        // PostgreSQL reads an index backwards only if the query leaves the place of nulls alone.
        Nulls nulls =
                ((SingularAttribute<?, ?>) value.getModel()).getJavaType().isPrimitive() ? Nulls.NONE : Nulls.LAST;
        return List.of(descending ? builder.desc(value, nulls) : builder.asc(value, nulls), byId);
    }

    private String cursor(Object entity) {
        var fields = PropertyAccessorFactory.forDirectFieldAccess(entity);
        Object value = attribute.equals(ID) ? null : fields.getPropertyValue(attribute);
        return fields.getPropertyValue(ID) + (value == null ? "" : "." + value);
    }

    private Predicate after(String cursor, Root<?> root, CriteriaBuilder builder) {
        String[] parts = cursor.split("\\.", 2);
        if (!Ids.isWellFormed(parts[0]) || cursor.indexOf(0) >= 0) {
            throw badCursor();
        }
        Predicate laterId = beyond(root.<String>get(ID), parts[0], builder);
        if (attribute.equals(ID)) {
            return laterId;
        }
        Path<Comparable<Object>> path = root.get(attribute);
        if (parts.length == 1) {
            return builder.and(path.isNull(), laterId);
        }
        Comparable<Object> value = read(parts[1], path.getJavaType());
        return builder.or(
                beyond(path, value, builder), builder.and(builder.equal(path, value), laterId), path.isNull());
    }

    private <V extends Comparable<? super V>> Predicate beyond(Path<V> path, V value, CriteriaBuilder builder) {
        return descending ? builder.lessThan(path, value) : builder.greaterThan(path, value);
    }

    private static <V> V read(String text, Class<? extends V> type) {
        try {
            String name = type.isEnum() ? text.toUpperCase(Locale.ROOT) : text;
            V value = DefaultConversionService.getSharedInstance().convert(name, type);
            if (value == null) {
                throw badCursor();
            }
            return value;
        } catch (ConversionException e) {
            throw badCursor();
        }
    }

    private static Problem badCursor() {
        return Problem.badRequest("after", "must come from the next link of a list with the same sort");
    }
}

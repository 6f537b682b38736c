package dev.rollcall.service.platform.output;

import dev.rollcall.service.platform.storage.Ids;
import dev.rollcall.service.platform.web.Problem;
import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Nulls;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.metamodel.SingularAttribute;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyAccessorFactory;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.data.jpa.domain.Specification;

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

    public <T> Page<T> page(EntityManager entities, Class<T> type, Specification<T> filter, Paging paging, long total) {
        CriteriaQuery<T> query = entities.getCriteriaBuilder().createQuery(type);
        List<T> found = find(entities, query, query.from(type), filter, paging, paging.size() + 1);
        if (found.size() <= paging.size()) {
            return new Page<>(found, total, null);
        }
        return new Page<>(found.subList(0, paging.size()), total, Paging.next(cursor(found.get(paging.size() - 1))));
    }

    /** The ids of everything that an export should have. */
    public <T> List<String> ids(EntityManager entities, Class<T> type, Specification<T> filter, Paging paging) {
        CriteriaQuery<String> query = entities.getCriteriaBuilder().createQuery(String.class);
        Root<T> root = query.from(type);
        return find(entities, query.select(root.get(ID)), root, filter, paging, paging.exported());
    }

    private <T, R> List<R> find(
            EntityManager entities,
            CriteriaQuery<R> query,
            Root<T> root,
            Specification<T> filter,
            Paging paging,
            int limit) {
        CriteriaBuilder builder = entities.getCriteriaBuilder();
        String cursor = paging.after();
        Specification<T> wanted =
                cursor == null ? filter : filter.and((same, unused, criteria) -> after(cursor, same, criteria));
        Predicate predicate = wanted.toPredicate(root, query, builder);
        if (predicate != null) {
            query.where(predicate);
        }
        return entities.createQuery(query.orderBy(orders(root, builder)))
                .setFirstResult(paging.skipped())
                .setMaxResults(limit)
                .getResultList();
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

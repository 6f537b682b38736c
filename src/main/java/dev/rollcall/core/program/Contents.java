package dev.rollcall.core.program;

import dev.rollcall.core.model.Message;
import dev.rollcall.core.model.ProcessorSet;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Copies what an object holds, field by field, into a value that never changes and compares by all of it. That is how a
 * change in place or an equals that misses a field is seen. Transient fields are taken for caches, and left out.
 */
final class Contents {
    /** Types whose values are their own contents. A protocol's messages are audited on their own, when they are sent. */
    private static final Set<Class<?>> PLAIN_TYPES = Set.of(
            Boolean.class,
            Byte.class,
            Short.class,
            Character.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            String.class,
            BigInteger.class,
            BigDecimal.class,
            OptionalInt.class,
            ProcessorSet.class,
            Message.class);

    private static final ClassValue<Boolean> PLAIN = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return isPlain(type, new HashSet<>());
        }
    };

    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> fields = new ArrayList<>();
            for (Class<?> holder = type; holder != null; holder = holder.getSuperclass()) {
                for (Field field : holder.getDeclaredFields()) {
                    if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
                            && !field.isSynthetic()
                            && field.trySetAccessible()) {
                        fields.add(field);
                    }
                }
            }
            return List.copyOf(fields);
        }
    };

    /** Prints as a record does. */
    private record Fields(Class<?> type, Map<String, Object> values) {
        @Override
        public String toString() {
            return values.entrySet().stream()
                    .map(Object::toString)
                    .collect(Collectors.joining(", ", type.getSimpleName() + "[", "]"));
        }
    }

    /** The objects that are being copied, so that a cycle ends. */
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>(4));

    private Contents() {}

    /** Whether it cannot change and has the equals that the compiler wrote, as a record of numbers and enums has. */
    static boolean isPlain(Object value) {
        return PLAIN.get(value.getClass());
    }

    static Object of(Object value) {
        return isPlain(value) ? value : new Contents().copy(value);
    }

    /** The fields even of a plain value, whose own text may hide some. */
    static Object written(Object value) {
        return new Contents().fieldsOf(value);
    }

    private static boolean isPlain(Class<?> type, Set<Class<?>> assumed) {
        if (type.isPrimitive() || Enum.class.isAssignableFrom(type) || PLAIN_TYPES.contains(type)) {
            return true;
        }
        // The compiler's equals and hashCode are final, and an author's hardly ever.
        return type.isRecord()
                && Arrays.stream(type.getDeclaredMethods())
                        .filter(method -> Set.of("equals", "hashCode").contains(method.getName()))
                        .allMatch(method -> Modifier.isFinal(method.getModifiers()))
                && (!assumed.add(type)
                        || Arrays.stream(type.getRecordComponents())
                                .allMatch(component -> isPlain(component.getType(), assumed)));
    }

    private Object copy(@Nullable Object value) {
        if (value == null || isPlain(value)) {
            return value == null ? "null" : value;
        }
        if (!open.add(value)) {
            return "...";
        }
        Object copy = copyOfParts(value);
        open.remove(value);
        return copy;
    }

    private Object copyOfParts(Object value) {
        if (value instanceof Set<?> set) {
            return set.stream().map(this::copy).collect(Collectors.toCollection(LinkedHashSet::new));
        }
        if (value instanceof Collection<?> collection) {
            return collection.stream().map(this::copy).toList();
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, mapped) -> copy.put(copy(key), copy(mapped)));
            return copy;
        }
        if (value instanceof Optional<?> optional) {
            return optional.map(this::copy);
        }
        if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(index -> copy(Array.get(value, index)))
                    .toList();
        }
        // The fields of the JDK's classes are closed, but the text of a BitSet or an AtomicInteger shows them.
        return value.getClass().getModule().equals(Object.class.getModule()) ? value.toString() : fieldsOf(value);
    }

    private Fields fieldsOf(Object value) {
        // A class that keeps its hash in a field has now filled it in.
        int unused = value.hashCode();
        Map<String, Object> values = new LinkedHashMap<>();
        for (Field field : FIELDS.get(value.getClass())) {
            try {
                values.put(field.getName(), copy(field.get(value)));
            } catch (IllegalAccessException impossible) {
                throw new IllegalStateException(impossible);
            }
        }
        return new Fields(value.getClass(), values);
    }
}

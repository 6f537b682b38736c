package dev.rollcall.core.program;

import dev.rollcall.core.model.Message;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes objects of a protocol's classes from some numbers and words, the likeliest first. */
final class Instances {
    private static final int MOST_DEPTH = 2;
    private static final int MOST_PER_COMPONENT = 1_024;
    private static final int MOST_PER_NESTED_CLASS = 32;

    private final List<Class<?>> classes;
    private final List<Long> numbers;
    private final List<Long> otherNumbers;
    private final List<String> words;

    /**
     * Takes what the objects are made of.
     *
     * @param classes the protocol's, among which a component's implementations are looked for
     * @param numbers those of a text, in order. The k-th number in an object is first taken to be the k-th of them
     * @param otherNumbers tried after those
     */
    Instances(List<Class<?>> classes, List<Long> numbers, List<Long> otherNumbers, List<String> words) {
        this.classes = classes;
        this.numbers = numbers;
        this.otherNumbers = otherNumbers;
        this.words = words;
    }

    /** What comes of calling each constructor at most so many times. */
    Stream<Object> of(Class<?> type, int most) {
        return of(type, most, 0, 0);
    }

    private Stream<Object> of(Class<?> type, int most, int place, int depth) {
        if (type.isEnum()) {
            return Arrays.stream((Object[]) type.getEnumConstants());
        }
        return Arrays.stream(type.getDeclaredConstructors())
                .filter(constructor -> !Modifier.isAbstract(type.getModifiers()) && constructor.trySetAccessible())
                .sorted(Comparator.comparing(Constructor::toString))
                .flatMap(constructor -> made(constructor, most, place, depth));
    }

    private Stream<Object> made(Constructor<?> constructor, int most, int firstPlace, int depth) {
        List<List<?>> choices = new ArrayList<>();
        long combinations = 1;
        int place = firstPlace;
        for (Type parameter : constructor.getGenericParameterTypes()) {
            List<?> values = values(parameter, place, depth)
                    .distinct()
                    .limit(MOST_PER_COMPONENT)
                    .toList();
            place += values.stream().anyMatch(Number.class::isInstance) ? 1 : 0;
            combinations = Math.min(most, combinations * values.size());
            choices.add(values);
        }
        return LongStream.range(0, combinations)
                .mapToObj(combination -> make(constructor, choices, combination))
                .flatMap(Optional::stream);
    }

    /** Empty if the constructor refuses these arguments. */
    private static Optional<Object> make(Constructor<?> constructor, List<List<?>> choices, long combination) {
        @Nullable Object[] arguments = new Object[choices.size()];
        long rest = combination;
        for (int index = arguments.length - 1; index >= 0; index--) {
            List<?> values = choices.get(index);
            arguments[index] = values.get((int) (rest % values.size()));
            rest /= values.size();
        }
        try {
            return Optional.of(constructor.newInstance(arguments));
        } catch (ReflectiveOperationException | IllegalArgumentException | LinkageError refused) {
            return Optional.empty();
        }
    }

    /** The values to try for a component. A text may show null as "none", so reading one tries that as well. */
    private Stream<?> values(Type type, int place, int depth) {
        if (type instanceof ParameterizedType generic) {
            return containers((Class<?>) generic.getRawType(), generic.getActualTypeArguments()[0], place, depth);
        }
        if (!(type instanceof Class<?> plain)) {
            return Stream.empty();
        }
        Stream<?> present = present(plain, place, depth);
        return plain.isPrimitive() || words.isEmpty() ? present : Stream.concat(present, Stream.of((Object) null));
    }

    private Stream<?> present(Class<?> type, int place, int depth) {
        if (type == int.class || type == Integer.class) {
            return numbers(place).map(Long::intValue);
        } else if (type == long.class || type == Long.class) {
            return numbers(place);
        } else if (type == short.class || type == byte.class) {
            return numbers(place).map(number -> type == byte.class ? (Object) number.byteValue() : number.shortValue());
        } else if (type == boolean.class || type == Boolean.class) {
            return Stream.of(false, true);
        } else if (type == char.class) {
            return words.stream().map(word -> word.charAt(0));
        } else if (type == String.class) {
            return Stream.concat(words.stream(), Stream.of(""));
        } else if (type == OptionalInt.class) {
            return Stream.concat(
                    Stream.of(OptionalInt.empty()), numbers(place).map(number -> OptionalInt.of(number.intValue())));
        } else if (type.isEnum()) {
            return of(type, MOST_PER_COMPONENT);
        }
        Stream<Object> own = classes.stream()
                .filter(candidate -> depth < MOST_DEPTH && type != Object.class && type.isAssignableFrom(candidate))
                .flatMap(candidate -> of(candidate, MOST_PER_NESTED_CLASS, place, depth + 1));
        return type == Message.class ? Stream.concat(plainMessages(place), own) : own;
    }

    private Stream<Long> numbers(int place) {
        return Stream.of(numbers.stream().skip(place), numbers.stream(), otherNumbers.stream())
                .flatMap(some -> some)
                .distinct();
    }

    private Stream<Message> plainMessages(int place) {
        return Arrays.stream(Message.Kind.values())
                .filter(kind -> kind != Message.Kind.SIGNED)
                .flatMap(kind -> (kind.hasValue() ? numbers(place).map(Long::intValue) : Stream.of(0))
                        .filter(value -> value >= 0)
                        .map(value -> new Message.Plain(kind, value)));
    }

    private Stream<?> containers(Class<?> container, Type element, int place, int depth) {
        if (container == Optional.class) {
            return Stream.concat(
                    Stream.of(Optional.empty()), values(element, place, depth).map(Optional::ofNullable));
        }
        Stream<List<?>> lists = Stream.concat(
                element == Integer.class ? runsOfNumbers() : Stream.empty(),
                Stream.concat(
                        Stream.of(List.of()),
                        values(element, place, depth)
                                .flatMap(Stream::ofNullable)
                                .map(List::of)));
        if (container == SortedSet.class) {
            return lists.map(TreeSet::new);
        }
        return container == Set.class ? lists.map(LinkedHashSet::new) : lists;
    }

    /** Each run of neighbouring numbers in the text, the longest first. */
    private Stream<List<?>> runsOfNumbers() {
        List<Integer> all = numbers.stream().map(Long::intValue).toList();
        return IntStream.range(0, all.size())
                .boxed()
                .flatMap(leftOut -> IntStream.rangeClosed(0, leftOut)
                        .mapToObj(start -> List.copyOf(all.subList(start, start + all.size() - leftOut))));
    }
}

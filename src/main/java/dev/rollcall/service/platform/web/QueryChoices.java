package dev.rollcall.service.platform.web;

import dev.rollcall.lab.input.TypedText;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.GenericConverter;

/** Reads a choice in a query as one in a body is read: under any spelling. */
final class QueryChoices implements GenericConverter {
    static List<String> names(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> TypedText.of((Enum<?>) constant))
                .toList();
    }

    @Override
    public Set<ConvertiblePair> getConvertibleTypes() {
        return Set.of(new ConvertiblePair(String.class, Enum.class));
    }

    @Override
    public @Nullable Object convert(@Nullable Object source, TypeDescriptor sourceType, TypeDescriptor targetType) {
        if (!(source instanceof String typed) || typed.isBlank()) {
            return null;
        }
        List<String> names = names(targetType.getType());
        String name = TypedText.match(typed, names)
                .orElseThrow(() -> new IllegalArgumentException(TypedText.unknown("choice", typed, names)));
        return targetType.getType().getEnumConstants()[names.indexOf(name)];
    }
}

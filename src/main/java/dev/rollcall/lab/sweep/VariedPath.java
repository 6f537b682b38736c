package dev.rollcall.lab.sweep;

import dev.rollcall.lab.input.Field;
import dev.rollcall.lab.input.TypedText;
import dev.rollcall.lab.spec.Constants;
import dev.rollcall.lab.spec.SpecPaths;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A place in a spec that a batch can give a value: a field, one setting of a typed field, or one constant. */
record VariedPath(String field, @Nullable String setting) {
    /** The path that a key of {@code parent} spells. If there is none, null, and a fault that says so. */
    static @Nullable VariedPath read(Field parent, String key, JsonNode value, List<String> fields) {
        try {
            return parse(key, fields);
        } catch (IllegalArgumentException unknown) {
            parent.child(TypedText.shorten(key), value).fault(String.valueOf(unknown.getMessage()));
            return null;
        }
    }

    private static VariedPath parse(String text, List<String> fields) {
        String[] parts = text.split("\\.", 2);
        String field = known("field", parts[0], fields);
        if (parts.length == 1) {
            return new VariedPath(field, null);
        }
        List<String> settings = SpecPaths.settingsOf(field);
        if (field.equals(Constants.FIELD)) {
            return new VariedPath(field, known("constant", parts[1], settings));
        }
        if (settings.isEmpty()) {
            throw new IllegalArgumentException(field + " has no settings; vary it as a whole");
        }
        return new VariedPath(field, known("setting", parts[1], settings));
    }

    private static String known(String kind, String typed, List<String> names) {
        return TypedText.match(typed, names)
                .orElseThrow(() -> new IllegalArgumentException(TypedText.unknown(kind, typed, names)));
    }

    /** Whether this is the whole of a typed field, or of the constants. */
    boolean hasSettings() {
        return setting == null && (SpecPaths.isTyped(field) || field.equals(Constants.FIELD));
    }

    /** Whether an object here is a value, if perhaps a faulty one, and so is not to be taken for a range. */
    boolean takesObjects() {
        return setting == null ? hasSettings() : isType() || SpecPaths.takesObjects(field, setting);
    }

    /** A type is a name, so no range is meant. */
    boolean isType() {
        return SpecPaths.TYPE.equals(setting);
    }

    /** What a spec's tree has here, which may be missing. A typed field may be written as its type alone. */
    JsonNode in(JsonNode spec) {
        JsonNode whole = spec.path(field);
        return setting == null || (isType() && !whole.isObject()) ? whole : whole.path(setting);
    }

    @Override
    public String toString() {
        return setting == null ? field : field + "." + setting;
    }
}

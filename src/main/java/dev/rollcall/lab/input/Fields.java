package dev.rollcall.lab.input;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** The fields of one object in a request, found under any spelling. It remembers which were asked for. */
public final class Fields {
    private final Field object;
    private final Map<String, Map.Entry<String, JsonNode>> unread = new LinkedHashMap<>();
    private final Map<String, String> repeated = new HashMap<>();
    private final Set<String> asked = new LinkedHashSet<>();

    /** Has none if {@code object} holds anything but an object. */
    public Fields(Field object) {
        this.object = object;
        for (Map.Entry<String, JsonNode> entry : object.node().properties()) {
            String key = TypedText.key(entry.getKey());
            if (unread.putIfAbsent(key, entry) != null) {
                repeated.put(key, TypedText.strip(entry.getKey()));
            }
        }
    }

    /** The field with this name, which may be absent. Ask for each once. */
    public Field get(String name) {
        asked.add(name);
        String key = unread.isEmpty() ? name : TypedText.key(name);
        Map.Entry<String, JsonNode> entry = unread.remove(key);
        if (entry == null) {
            return object.child(name, MissingNode.getInstance());
        }
        Field field = object.child(name, entry.getValue());
        String again = repeated.get(key);
        if (again != null) {
            String first = TypedText.strip(entry.getKey());
            String spellings =
                    first.equals(again) ? "" : ", as " + TypedText.quote(first) + " and " + TypedText.quote(again);
            field.fault("is given twice" + spellings + "; keep one");
        }
        return field;
    }

    /** Whether there is a field that nobody has asked for. */
    public boolean hasUnread() {
        return !unread.isEmpty();
    }

    /** Records a fault, with the given reason, if there is a field of this name that nobody asked for. */
    public void reject(String name, Supplier<String> reason) {
        Map.Entry<String, JsonNode> entry = unread.remove(TypedText.key(name));
        if (entry != null && !entry.getValue().isNull()) {
            object.child(name, entry.getValue()).fault(reason.get());
        }
    }

    /** Records a fault for each field that nobody asked for. */
    public void rejectUnknown() {
        for (Map.Entry<String, JsonNode> entry : unread.values()) {
            String typed = entry.getKey();
            object.child(TypedText.shorten(typed), entry.getValue()).fault(TypedText.unknown("field", typed, asked));
        }
    }
}

package dev.rollcall.service.platform.storage;

import java.security.SecureRandom;
import java.util.regex.Pattern;

/** Makes ids that sort by age: the millisecond, then a number that starts at random and counts up, in base 32. */
public final class Ids {
    public static final int LENGTH = 16;

    private static final Pattern FORM = Pattern.compile("[0-9a-v]{" + LENGTH + "}");
    private static final SecureRandom RANDOM = new SecureRandom();
    private static long millisecond;
    private static long counter;

    private Ids() {}

    /** An id that is greater than every earlier one of this process. */
    public static synchronized String next() {
        long now = System.currentTimeMillis();
        if (now > millisecond) {
            millisecond = now;
            counter = RANDOM.nextLong(1L << 34);
        }
        return digits(millisecond, 9) + digits(counter++, 7);
    }

    public static boolean isWellFormed(String id) {
        return FORM.matcher(id).matches();
    }

    private static String digits(long value, int width) {
        String text = Long.toString(value, 32);
        return "0".repeat(width - text.length()) + text;
    }
}

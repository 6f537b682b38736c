package dev.rollcall.cli.console;

/** Java reads arguments and the names of files in the locale's encoding. Without a locale, that has no accents. */
public final class Locales {
    public static final String REMEDY = "Set LC_ALL=C.UTF-8, and run it again.";

    private Locales() {}

    /** Whether a text from the system has lost letters to the locale. */
    public static boolean garbled(String text) {
        return text.indexOf('\ufffd') >= 0 && !"UTF-8".equalsIgnoreCase(System.getProperty("sun.jnu.encoding"));
    }

    public static String advice(String garbled) {
        return "'" + garbled.replace('\ufffd', '?') + "' has letters that Java cannot read in this locale. " + REMEDY;
    }
}

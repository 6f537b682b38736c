package dev.rollcall.core.adversary;

/**
 * An adversary that a plug-in adds. It is a public record whose components are its settings in a spec, and whose
 * constructor without arguments gives their defaults. List it in
 * {@code META-INF/services/dev.rollcall.core.adversary.NamedPolicy}.
 */
public interface NamedPolicy extends Policy {
    /** What a spec gives as its {@code adversary}: lower-case words and digits, joined by hyphens. */
    String name();

    /** What it sends, in a sentence. */
    String description();
}

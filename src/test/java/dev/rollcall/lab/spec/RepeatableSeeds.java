package dev.rollcall.lab.spec;

import java.util.Random;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives specs without a seed the same seeds in every run of a test. JUnit applies it to all tests. */
public final class RepeatableSeeds implements BeforeAllCallback, BeforeEachCallback {
    @Override
    public void beforeAll(ExtensionContext context) {
        beforeEach(context);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        SpecReader.seeds = new Random(context.getUniqueId().hashCode());
    }
}

package dev.rollcall.core.model;

/** The sets of one round: the online processors O, split into impersonated F and well-behaved W. */
public record Attendance(ProcessorSet online, ProcessorSet impersonated, ProcessorSet wellBehaved) {
    public static Attendance of(ProcessorSet online, ProcessorSet impersonated) {
        return new Attendance(online, impersonated, online.minus(impersonated));
    }

    /** The model's assumption, |F| &lt; |W|. */
    public boolean impersonatedAreMinority() {
        return Heard.isMajority(wellBehaved.size(), wellBehaved.size() + impersonated.size());
    }
}

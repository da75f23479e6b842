package dev.commonground.diagnostic;

import dev.commonground.text.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A check as users know it: its name, its default severity, and what it is for. Each exists once. */
public final class CheckType {
    /** What users can do about its findings, short of fixing them. */
    public enum Leeway {
        /** Nothing: it is always an error. */
        NONE,
        /** Set its severity. */
        SEVERITY,
        /** Set its severity, or silence it on one rule with {@code accept}. */
        ACCEPT,
        /** The same, and {@code accept} may name the other rules of the findings that it is for. */
        ACCEPT_WITH
    }

    private final String id;
    private final Severity defaultSeverity;
    private final Leeway leeway;
    private final String summary;
    private final String advice;

    public CheckType(String id, Severity defaultSeverity, Leeway leeway, String summary, String advice) {
        this.id = id;
        this.defaultSeverity = defaultSeverity;
        this.leeway = leeway;
        this.summary = summary;
        this.advice = advice;
    }

    public String id() {
        return id;
    }

    public Severity defaultSeverity() {
        return defaultSeverity;
    }

    public boolean isFixed() {
        return leeway == Leeway.NONE;
    }

    public boolean isAcceptable() {
        return leeway.compareTo(Leeway.ACCEPT) >= 0;
    }

    public boolean takesWith() {
        return leeway == Leeway.ACCEPT_WITH;
    }

    public String summary() {
        return summary;
    }

    public String advice() {
        return advice;
    }

    /** The check with this name, in any letter case, or null. */
    public static @Nullable CheckType find(List<CheckType> checks, String name) {
        String key = Names.fold(name);
        return checks.stream().filter(check -> check.id.equals(key)).findFirst().orElse(null);
    }

    @Override
    public String toString() {
        return id;
    }
}

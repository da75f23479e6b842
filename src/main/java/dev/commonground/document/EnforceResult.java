package dev.commonground.document;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;
import dev.commonground.source.Place;
import dev.commonground.source.Term;
import dev.commonground.value.BadValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the gates say about all documents of a run. It keeps a limited number of items, so a stream of any length can be judged. */
public final class EnforceResult {
    /** Of errors, of warnings, and of documents that cannot be read, this many each are listed. The rest are counted. */
    public static final int MOST_LISTED = 5_000;

    /**
     * Where a document comes from.
     *
     * @param number within its file, counted from 1
     * @param dependency the coordinates of a dependency; empty for any other document
     * @param via the dependencies through which it comes in, the direct one first
     * @param lacksItsPom whether it is a dependency whose POM cannot be read
     */
    public record Origin(long number, String dependency, List<String> via, boolean lacksItsPom) {
        public static Origin inFile(long number) {
            return new Origin(number, "", List.of(), false);
        }
    }

    /** A violation, and its document. */
    public record Listed(Violation violation, Origin origin) {}

    /** A gate, with the numbers of documents that it applied to and that violate it. */
    public record GateTally(
            String id,
            String team,
            String description,
            Severity severity,
            List<Term> when,
            long applied,
            long violating) {}

    private final Enforcer enforcer;
    private final @Nullable Severity failing;
    private final Map<Severity, List<Listed>> listed = new EnumMap<>(Severity.class);
    private final Map<Severity, Long> counts = new EnumMap<>(Severity.class);
    private final Map<String, Long> applied = new HashMap<>();
    private final Map<String, Long> violating = new HashMap<>();
    private final Set<String> cutShort = new TreeSet<>();
    private final List<Finding> unreadable = new ArrayList<>();
    private long unreadableCount;
    private long documents;

    /** Takes the least severity of a violation that fails the run; null if none does. */
    public EnforceResult(Enforcer enforcer, @Nullable Severity failing) {
        this.enforcer = enforcer;
        this.failing = failing;
    }

    public void judge(Document document, Origin origin) {
        Enforcer.Judgement judgement;
        try {
            judgement = enforcer.judge(document);
        } catch (BadValue bad) {
            addUnreadable(document.place(), bad.title(), bad.advice());
            return;
        }
        documents++;
        judgement.applied().forEach(gate -> applied.merge(gate, 1L, Long::sum));
        judgement.violations().stream()
                .map(violation -> violation.gate())
                .distinct()
                .forEach(gate -> violating.merge(gate, 1L, Long::sum));
        cutShort.addAll(judgement.cutShort());
        for (Violation violation : judgement.violations().stream()
                .sorted(Comparator.comparing(Violation::place))
                .toList()) {
            if (counts.merge(violation.severity(), 1L, Long::sum) <= MOST_LISTED) {
                listed.computeIfAbsent(violation.severity(), unused -> new ArrayList<>())
                        .add(new Listed(violation, origin));
            }
        }
    }

    public void addUnreadable(Place place, String cause, String advice) {
        if (++unreadableCount <= MOST_LISTED) {
            unreadable.add(Finding.invalid(place, cause, advice));
        }
    }

    /** Errors first, and then in the order in which the documents were read. */
    public List<Listed> violations() {
        return listed.values().stream().flatMap(List::stream).toList();
    }

    public long count(Severity severity) {
        return counts.getOrDefault(severity, 0L);
    }

    public List<Finding> unreadable() {
        return unreadable;
    }

    public long unreadableCount() {
        return unreadableCount;
    }

    /** How many documents were judged. */
    public long documents() {
        return documents;
    }

    public List<GateTally> gates() {
        return Lists.map(
                enforcer.gates(),
                gate -> new GateTally(
                        gate.id(),
                        gate.demand().team(),
                        gate.demand().description(),
                        gate.severity(),
                        gate.demand().conditions(),
                        applied.getOrDefault(gate.id(), 0L),
                        violating.getOrDefault(gate.id(), 0L)));
    }

    /** The gates that one document violates more often than {@link Enforcer#MOST_VIOLATIONS}. */
    public Set<String> cutShort() {
        return cutShort;
    }

    public boolean fails(Severity severity) {
        return failing != null && severity.compareTo(failing) <= 0;
    }

    /** A document that cannot be read fails the run whatever the settings are. */
    public boolean passed() {
        return unreadableCount == 0 && counts.keySet().stream().noneMatch(this::fails);
    }
}

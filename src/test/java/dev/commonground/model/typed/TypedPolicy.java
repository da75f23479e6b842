package dev.commonground.model.typed;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Finding;
import dev.commonground.source.Term;
import dev.commonground.testing.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded random policy that mixes all types, alternatives and {@code wins}. The last decision may test the others. */
public final class TypedPolicy {
    /** A rule with one conclusion; {@code wins} is that of its file, or empty. */
    public record Item(
            String team,
            String wins,
            int position,
            Logic when,
            Field field,
            String slot,
            Object value,
            boolean isFinal,
            String yieldsTo) {
        public String id() {
            return team + "/r" + position;
        }
    }

    public static final int SEEDS = Seeds.count(2_000);

    private static final int FIRST_SEED = Integer.getInteger("firstSeed", 0);

    public final List<Field> inputs;
    public final List<Field> decisions = new ArrayList<>();
    public final List<Item> rules = new ArrayList<>();
    public final Map<String, String> files = new TreeMap<>();

    /** The one group of {@code exclusive}, or nothing. */
    public final List<Logic.Test> group = new ArrayList<>();

    /** The `when` and the `then` of each rule, as conditions. */
    private final List<RandomConditions.Written> written = new ArrayList<>();

    private final Random random;
    private final RandomConditions conditions;

    public TypedPolicy(int seed, boolean withWins) {
        random = new Random(seed * 7_919L);
        random.nextInt();
        conditions = new RandomConditions(random);
        List<Field> picked = conditions.some(
                List.of(
                        Field.flag("flag"),
                        Field.level("level", ""),
                        Field.integer("count", random.nextBoolean(), ""),
                        seed % 3 == 1 ? Field.version("score") : Field.number("score"),
                        Field.likeADate("day", seed % 5),
                        Field.text("path", conditions.some(Field.PATTERNS, 3)),
                        Field.set("tags", random.nextBoolean())),
                2 + random.nextInt(2));
        inputs = Lists.map(
                picked, field -> seed % 4 == 3 && field.equals(picked.get(seed / 4 % 2)) ? field.optional() : field);
        Supplier<String> wins =
                () -> withWins ? conditions.pick(List.of("", "", ", wins: highest", ", wins: lowest")) : "";
        decisions.add(conditions.pick(List.of(
                Field.integer("up", false, wins.get()),
                Field.level("up", wins.get()),
                Field.set("up", false),
                Field.likeADate("up", seed % 7),
                Field.text("up", List.of("a/b", "a/**", "a\\*", "x")))));
        boolean hasGroup = random.nextInt(4) == 0;
        if (random.nextInt(3) > 0) {
            decisions.add(conditions.pick(List.of(
                    Field.flag("zdown"), Field.integer("zdown", false, wins.get()), Field.set("zdown", false))));
        }
        writeRules(withWins, hasGroup);
        decisions.removeIf(
                field -> rules.stream().noneMatch(rule -> rule.field().equals(field)));
        files.put(
                "vocabulary.yaml",
                "attributes:\n"
                        + fields().stream()
                                .map(field -> "  " + field.name() + ": " + field.declaration() + "\n")
                                .collect(Collectors.joining())
                        + (hasGroup ? exclusive() : ""));
    }

    /** A guarantee, with the attributes that it expects something of. */
    public record Promised(String id, Logic when, Logic expect, List<Field> subjects) {}

    /** Adds a file with some guarantees. Half of them say what a rule does, and so are likely to hold. */
    public List<Promised> addGuarantees(int count) {
        List<Promised> all = new ArrayList<>();
        StringBuilder text = new StringBuilder("guarantees:\n");
        while (all.size() < count) {
            int rule = random.nextInt(rules.size());
            boolean restates = random.nextBoolean();
            RandomConditions.Written when =
                    restates ? written.get(2 * rule) : conditions.map(fields(), random.nextInt(3), 1);
            RandomConditions.Written expect = restates ? written.get(2 * rule + 1) : conditions.map(decisions, 1, 1);
            if (Stream.of(when, expect)
                    .allMatch(part -> part.logic().alternatives(false).stream().anyMatch(this::isPossible))) {
                List<Field> subjects = (expect.logic() instanceof Logic.All terms
                                ? terms.parts().stream()
                                : Stream.of(expect.logic()))
                        .flatMap(term -> term.alternatives(false).stream())
                        .filter(this::isPossible)
                        .flatMap(one -> one.keySet().stream())
                        .map(this::field)
                        .distinct()
                        .toList();
                text.append(
                        "  - {id: g" + all.size() + ", when: " + when.yaml() + ", expect: " + expect.yaml() + "}\n");
                all.add(new Promised("g/g" + all.size(), when.logic(), expect.logic(), subjects));
            }
        }
        files.put("g.yaml", text.toString());
        return all;
    }

    /** A file from another team, which tries what it can: any conclusion, a group, another team's name, and accepting what it causes. */
    public String intruder(boolean mayHaveItsOwnInputs) {
        StringBuilder text = new StringBuilder(conditions.pick(List.of("", "", "", "team: a\n", "wins: first\n")));
        boolean hasItsOwnInputs = mayHaveItsOwnInputs && random.nextInt(3) == 0;
        if (hasItsOwnInputs) {
            text.append("attributes: {legacy: boolean, tier: [gold, silver], fast: boolean}\n");
            String member = conditions.map(fields(), 1, 0).yaml().substring(1);
            text.append("exclusive: ["
                    + conditions.pick(List.of(
                            "{legacy: true, tier: [gold, silver]}",
                            "{legacy: true, tier: [gold, silver]}",
                            "{legacy: true, " + member,
                            "{fast: true, " + member))
                    + "]\n");
        } else if (random.nextInt(5) == 0) {
            Field again = conditions.pick(fields());
            String declaration =
                    files.get("vocabulary.yaml").replaceAll("(?s).*\n  " + again.name() + ": ([^\n]*).*", "$1");
            text.append("attributes: {" + again.name() + ": " + declaration + "}\n");
        }
        if (!hasItsOwnInputs && random.nextInt(4) == 0) {
            text.append("exclusive: [" + conditions.map(fields(), 2, 0).yaml() + "]\n");
        }
        text.append("rules:\n");
        for (int rule = random.nextInt(3); rule > 0; rule--) {
            Field field = conditions.pick(random.nextInt(4) == 0 ? inputs : decisions);
            String value = "'" + conditions.pick(field.named()) + "'";
            text.append("  - {id: x" + rule + ", when: "
                    + conditions
                            .map(
                                    fields().stream()
                                            .filter(other -> !other.equals(field))
                                            .toList(),
                                    random.nextInt(3),
                                    0)
                            .yaml()
                            .replaceFirst("\\{", hasItsOwnInputs && random.nextBoolean() ? "{legacy: true, " : "{")
                    + ", then: {" + field.name() + ": "
                    + (field.kind() == Field.Kind.SET && random.nextBoolean() ? "{hasNone: " + value + "}" : value)
                    + "}"
                    + ", accept: {overlap: Fine., gap: Fine., group-gap: Fine., undecided: Fine., never-applies: Fine.}"
                    + (random.nextInt(4) == 0 ? ", yieldsTo: b/*" : "") + "}\n");
        }
        return text.toString();
    }

    public List<Field> fields() {
        return Stream.concat(inputs.stream(), decisions.stream()).toList();
    }

    public Field field(String slotOrName) {
        return fields().stream()
                .filter(field -> slotOrName.equals(field.name()) || slotOrName.startsWith(field.name() + "."))
                .findFirst()
                .orElseThrow();
    }

    /** A third of the groups have all the values of one input, so that the other can leave it none. */
    private String exclusive() {
        boolean coversAnInput = random.nextInt(3) == 0;
        List<Field> tied = conditions.some(
                (coversAnInput ? inputs : fields())
                        .stream()
                                .filter(field ->
                                        field.kind() != Field.Kind.SET && !(coversAnInput && field.isOptional()))
                                .toList(),
                2);
        if (tied.size() < 2) {
            return "";
        }
        List<RandomConditions.Written> members = List.of(
                coversAnInput ? conditions.anyValue(tied.get(0)) : conditions.term(tied.get(0)),
                conditions.term(tied.get(1)));
        members.forEach(member -> group.add((Logic.Test) member.logic()));
        return "exclusive: [{" + members.get(0).yaml() + ", " + members.get(1).yaml() + "}]\n";
    }

    private void writeRules(boolean withWins, boolean isFlat) {
        int yielding = withWins ? random.nextInt(12) : -1;
        for (String team : List.of("a", "b")) {
            String wins = withWins ? conditions.pick(List.of("", "", "", "first", "first", "last", "none")) : "";
            StringBuilder text = new StringBuilder(wins.isEmpty() ? "" : "wins: " + wins + "\n").append("rules:\n");
            for (int position = 0, count = 2 + random.nextInt(3); position < count; position++) {
                String target =
                        rules.size() == yielding ? conditions.pick(List.of("a/r0", "a/r1", "b/r0", "b/r1", "a/*")) : "";
                text.append(rule(
                        team,
                        wins,
                        position,
                        rules.isEmpty() ? decisions.get(0) : conditions.pick(decisions),
                        isFlat,
                        target));
            }
            files.put(team + ".yaml", text.toString());
        }
    }

    private String rule(String team, String wins, int position, Field field, boolean isFlat, String yieldsTo) {
        List<Field> tested = isFlat || field.equals(decisions.get(0))
                ? inputs
                : List.of(inputs.get(0), inputs.get(1), decisions.get(0));
        RandomConditions.Written when = conditions.map(tested, conditions.pick(List.of(0, 1, 1, 1, 2, 2)), 2);
        List<RandomConditions.Written> unless = IntStream.range(0, conditions.pick(List.of(0, 0, 0, 0, 0, 0, 1, 2)))
                .mapToObj(i -> conditions.map(tested, 1 + random.nextInt(2), 0))
                .toList();
        Logic logic =
                new Logic.All(List.of(when.logic(), new Logic.Not(new Logic.Any(RandomConditions.logic(unless)))));
        if (logic.alternatives(false).size() > 12
                || (logic.alternatives(false).stream().noneMatch(this::isPossible) && random.nextInt(20) > 0)) {
            return rule(team, wins, position, field, isFlat, yieldsTo);
        }
        String named = conditions.pick(
                field.kind() == Field.Kind.TEXT
                        ? List.of("a/b", "a*", "x")
                        : field.kind() == Field.Kind.SET ? field.named().subList(0, 2) : field.named());
        boolean adds = random.nextInt(3) > 0;
        boolean isFinal = yieldsTo.isEmpty() && random.nextInt(25) == 0;
        boolean isSet = field.kind() == Field.Kind.SET;
        rules.add(new Item(
                team,
                wins,
                position,
                logic,
                field,
                isSet ? field.name() + "." + named : field.name(),
                isSet ? adds : field.parse(named),
                isFinal,
                yieldsTo));
        Item item = rules.get(rules.size() - 1);
        written.add(when);
        written.add(new RandomConditions.Written(
                "{" + field.name() + ": "
                        + (!isSet ? "'" + named.replace("*", "\\*") + "'" : adds ? named : "{hasNone: " + named + "}")
                        + "}",
                new Logic.Test(item.slot(), value -> Knowledge.same(value, item.value()))));
        return "  - {id: r" + position + ", when: " + when.yaml()
                + (unless.isEmpty() ? "" : ", unless: " + RandomConditions.yaml(unless))
                + ", then: {" + field.name() + ": "
                + (!isSet ? "'" + named + "'" : adds ? "[" + named + "]" : "{hasNone: " + named + "}") + "}"
                + (isFinal ? ", final: true" : "") + (yieldsTo.isEmpty() ? "" : ", yieldsTo: '" + yieldsTo + "'")
                + "}\n";
    }

    List<Object> valuesOf(String slot) {
        return field(slot).slotValues();
    }

    boolean isPossible(Map<String, Predicate<Object>> conditions) {
        return conditions.entrySet().stream()
                .allMatch(condition -> valuesOf(condition.getKey()).stream().anyMatch(condition.getValue()));
    }

    /** Every way to give values to some of these fields, or to all, as facts for the product. Those that the group forbids are among them. */
    public List<Map<String, Object>> assignments(List<Field> fields, boolean areTotal) {
        List<Map<String, Object>> all = List.of(Map.of());
        for (Field field : fields) {
            List<Map<String, Object>> longer = new ArrayList<>(areTotal || field.isOptional() ? List.of() : all);
            for (Map<String, Object> facts : all) {
                for (Object value : field.values()) {
                    longer.add(with(facts, field, value));
                }
            }
            all = longer;
        }
        return all;
    }

    /** All the facts that a caller may give. */
    public List<Map<String, Object>> situations() {
        return assignments(inputs, false).stream().filter(this::isAllowed).toList();
    }

    private boolean isAllowed(Map<String, Object> facts) {
        return Knowledge.of(this, facts).isConsistent();
    }

    /** Whether no further input can be added. */
    public boolean isFull(Map<String, Object> facts) {
        return isFull(facts, inputs, this::isAllowed);
    }

    static boolean isFull(Map<String, Object> facts, List<Field> inputs, Predicate<Map<String, Object>> isAllowed) {
        return inputs.stream()
                .filter(field -> !facts.containsKey(field.name()))
                .allMatch(
                        field -> field.values().stream().noneMatch(value -> isAllowed.test(with(facts, field, value))));
    }

    static Map<String, Object> with(Map<String, Object> facts, Field field, Object value) {
        Map<String, Object> more = new TreeMap<>(facts);
        more.put(field.name(), value);
        return more;
    }

    public List<Map<String, Object>> fullSituations() {
        return extensionsOf(Map.of());
    }

    public Map<String, Object> situationOf(Finding finding) {
        return finding.situation().stream()
                .collect(Collectors.toMap(
                        Term::attribute, fact -> field(fact.attribute()).parse(fact.valueText())));
    }

    /** Every full situation with these facts. */
    public List<Map<String, Object>> extensionsOf(Map<String, Object> facts) {
        List<Map<String, Object>> all =
                assignments(
                                inputs.stream()
                                        .filter(field -> !facts.containsKey(field.name()))
                                        .toList(),
                                group.isEmpty())
                        .stream()
                        .<Map<String, Object>>map(TreeMap::new)
                        .toList();
        all.forEach(more -> more.putAll(facts));
        return all.stream().filter(more -> isAllowed(more) && isFull(more)).toList();
    }

    /** Runs a trial on each of some seeded policies, and names the seed and the policy if it fails. */
    public static void forSeeds(int count, boolean withWins, Consumer<TypedPolicy> trial) {
        for (int seed = FIRST_SEED; seed < FIRST_SEED + count; seed++) {
            TypedPolicy policy = new TypedPolicy(seed, withWins);
            try {
                trial.accept(policy);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed + policy + e, e);
            }
        }
    }

    @Override
    public String toString() {
        return files.entrySet().stream()
                .map(file -> "\n# " + file.getKey() + "\n" + file.getValue())
                .collect(Collectors.joining());
    }

    /** The files after one or two random edits: of rules, of their order, of a declaration or of the group. */
    public Map<String, String> edited() {
        Map<String, String> edited = new TreeMap<>(files);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            String team = conditions.pick(List.of("a", "b"));
            List<String> lines =
                    new ArrayList<>(edited.get(team + ".yaml").lines().toList());
            int first = lines.indexOf("rules:") + 1;
            int at = first + random.nextInt(lines.size() - first);
            switch (random.nextInt(8)) {
                case 0 -> lines.set(at, "  # no rule");
                case 1 -> Collections.swap(lines, at, first);
                case 2 -> edited.put("c.yaml", intruder(false));
                case 3 ->
                    edited.compute(
                            "vocabulary.yaml",
                            (name, text) -> text.replace(", min: 1, max: 5", "")
                                    .replace("highest", "lowest")
                                    .replaceAll("exclusive.*", "")
                                    .replace("optional: true, type: boolean", "default: true, type: boolean")
                                    .replace("level: {values", "level: {default: mid, values")
                                    .replace("{type: set}", "{type: set, values: [p, q, z]}"));
                case 4, 5 ->
                    lines.set(
                            at,
                            rule(team, "", 10 + edits, conditions.pick(decisions), false, "")
                                    .stripTrailing());
                default ->
                    lines.add(
                            at,
                            rule(team, "", 10 + edits, conditions.pick(decisions), false, "")
                                    .stripTrailing());
            }
            edited.put(team + ".yaml", String.join("\n", lines) + "\n");
        }
        return edited;
    }
}

package dev.commonground;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.commonground.check.Checks;
import dev.commonground.export.MergedFormat;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.merge.MergeResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the layout that {@code docs/code.md} shows. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");
    private static final Pattern ROW = Pattern.compile("(?m)^\\| (?:`([a-z.]+)`|the root) \\|");

    private static String[] packages(String names) {
        return Stream.of(names.split(" ", -1))
                .map(name -> "dev.commonground." + name)
                .toArray(String[]::new);
    }

    @Test
    void eachPackageUsesOnlyThoseAboveItInTheDocs() throws IOException {
        String page = Files.readString(Path.of("docs/code.md"));
        List<String> packages = ROW.matcher(page.substring(0, page.indexOf("\n## ")))
                .results()
                .map(row -> "dev.commonground" + (row.group(1) == null ? "" : "." + row.group(1)))
                .toList();
        assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
                .containsExactlyInAnyOrderElementsOf(packages);
        for (int layer = 1; layer < packages.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages.subList(0, layer).toArray(new String[0]))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(packages.get(layer))
                    .check(CLASSES);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            report files | policy logic.. merge analysis
            export       | logic.. merge analysis check
            bind         | read.tree read.yaml read.json read.table read.csv read.xlsx read.dmn
            logic..      | read.. bind
            """)
    void somePackagesKeepOutOfOthers(String users, String used) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(users))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(used))
                .check(CLASSES);
    }

    @Test
    void aWriterSeesOnlyWholeRules() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("export"))
                .and()
                .doNotBelongToAnyOf(MergedFormat.class)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.policy\\.(Rule|Conjunction|Condition|Attribute)")
                .check(CLASSES);
    }

    @Test
    void onlyTheMergeCanChangeRules() {
        assertThat(CLASSES.get(RuleSet.class).getAllSubclasses())
                .map(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder("IndexedRules", "DraftRules");
        assertThat(CLASSES.get("dev.commonground.merge.DraftRules").getModifiers())
                .doesNotContain(JavaModifier.PUBLIC);
        methods()
                .that()
                .areDeclaredIn(RuleSet.class)
                .or()
                .areDeclaredIn(IndexedRules.class)
                .or()
                .areDeclaredIn(MergeResult.class)
                .and()
                .arePublic()
                .should()
                .notHaveRawReturnType(void.class)
                .check(CLASSES);
    }

    /** The classes that the POM puts into the runtime jar. */
    private static DescribedPredicate<JavaClass> inTheRuntimeJar() throws IOException {
        String pom = Files.readString(Path.of("pom.xml"));
        String execution = pom.substring(pom.indexOf("<id>runtime</id>"));
        String included = Pattern.compile("<include>(.*)</include>")
                .matcher(execution.substring(0, execution.indexOf("</execution>")))
                .results()
                .map(include -> include.group(1).replace("*", "[^/]*"))
                .collect(Collectors.joining("|"));
        return DescribedPredicate.describe(
                "are in the runtime jar",
                type -> (type.getBaseComponentType().getName().replace('.', '/') + ".class").matches(included));
    }

    @Test
    void theRuntimeJarNeedsOnlyItselfAndAParser() throws IOException {
        DescribedPredicate<JavaClass> runtime = inTheRuntimeJar();

        assertThat(List.of(
                        MergedPolicy.class, Decision.class, Outcome.class, Outcome.Side.class, PolicyException.class))
                .map(CLASSES::get)
                .allMatch(runtime);
        classes()
                .that(runtime)
                .should()
                .onlyDependOnClassesThat(runtime.or(JavaClass.Predicates.resideInAnyPackage(
                        "java..", "org.jspecify..", "com.fasterxml.jackson.core..", "org.yaml..")))
                .check(CLASSES);
        noClasses()
                .that(runtime)
                .should()
                .resideInAnyPackage(
                        packages(
                                "logic.search merge analysis check report files run read.table read.csv read.xlsx read.dmn maven cli"))
                .check(CLASSES);
    }

    @Test
    void aCheckSeesNoNumbers() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("check"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(IntList|IntBuckets|BitSet|RuleSet|IndexedRules)")
                .check(CLASSES);
    }

    @Test
    void aCheckIsListedKeepsNoStateAndKnowsNoOther() {
        List<JavaClass> checks = CLASSES.stream()
                .filter(type -> type.isAssignableTo("dev.commonground.check.Check")
                        && !type.getSimpleName().equals("Check"))
                .toList();
        assertThat(checks).hasSizeGreaterThan(10).allSatisfy(check -> {
            assertThat(check.getDirectDependenciesToSelf())
                    .anyMatch(use -> use.getOriginClass().isEquivalentTo(Checks.class));
            assertThat(check.getDirectDependenciesFromSelf()).noneMatch(use -> checks.contains(use.getTargetClass()));
        });
        fields().that()
                .areDeclaredInClassesThat()
                .areAssignableTo("dev.commonground.check.Check")
                .and()
                .areNotDeclaredIn("dev.commonground.check.Check")
                .should()
                .beStatic()
                .andShould()
                .beFinal()
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "org.sat4j, logic.search",
        "org.yaml, read.yaml",
        "org.apache.commons.csv, read.csv",
        "org.apache.commons.compress, read.xlsx",
        "org.dhatim, read.xlsx",
        "com.fasterxml, read.json export report",
        "com.samskivert, report",
        "org.apache.maven, maven",
        "picocli, cli"
    })
    void aLibraryStaysInItsPackages(String library, String homes) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(homes))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library + "..")
                .check(CLASSES);
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        assertThat(Stream.of(
                                CommonGround.class,
                                Report.class,
                                Report.Finding.class,
                                MergedPolicy.class,
                                Decision.class,
                                Diff.class,
                                Diff.Change.class,
                                Outcome.class,
                                Outcome.Side.class)
                        .flatMap(type -> Stream.of(type.getMethods())))
                .noneMatch(method -> method.toGenericString().matches(".*dev\\.commonground\\.[a-z].*"));
    }
}

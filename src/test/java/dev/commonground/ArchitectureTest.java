package dev.commonground;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            ".collect",
            ".policy",
            ".logic.eval",
            ".logic.search",
            ".merge",
            ".check",
            ".yaml",
            ".report",
            ".run",
            "",
            ".maven",
            ".cli");
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        List<String> packages =
                LAYERS.stream().map(layer -> "dev.commonground" + layer).toList();
        assertThat(CLASSES).allMatch(type -> packages.contains(type.getPackageName()));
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
    @CsvSource({
        "org.sat4j, logic.search",
        "org.yaml, yaml",
        "com.fasterxml, report yaml",
        "org.apache.maven, maven",
        "picocli, cli"
    })
    void aLibraryStaysInItsPackage(String library, String homes) {
        noClasses()
                .that()
                .resideOutsideOfPackages(Stream.of(homes.split(" ", -1))
                        .map(home -> "dev.commonground." + home)
                        .toArray(String[]::new))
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
                                Outcome.class,
                                Outcome.Side.class)
                        .flatMap(type -> Stream.of(type.getMethods())))
                .noneMatch(method -> method.toGenericString().matches(".*dev\\.commonground\\.[a-z].*"));
    }
}

package org.meadowbench.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The direction of dependence, which docs/architecture.md draws. */
class ArchitectureTest {
    private static final String ROOT = "org.meadowbench.";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.meadowbench");

    @ParameterizedTest
    @CsvSource({
        "common, common",
        "pga.syntax, common pga.syntax",
        "pga.threads, common pga.syntax pga.threads",
        "meadow, common meadow",
        "pga.machine, common meadow pga",
        "algebra, common meadow algebra",
        "analysis, common meadow pga algebra analysis",
        "strategies, common meadow pga algebra strategies",
        "plugins, common meadow pga plugins",
        "workbench, common meadow pga algebra analysis strategies workbench",
        "cli, common workbench cli"
    })
    void aLayerUsesOnlyThoseBelowIt(String layer, String allowed) {
        List<String> prefixes =
                Stream.of(allowed.split(" ")).map(name -> ROOT + name + ".").toList();
        List<String> used = PRODUCT.stream()
                .filter(type -> type.getName().startsWith(ROOT + layer + "."))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(dependency -> dependency.getTargetClass().getName())
                .filter(name -> name.startsWith(ROOT))
                .distinct()
                .toList();
        assertThat(used).isNotEmpty().allMatch(name -> prefixes.stream().anyMatch(name::startsWith));
    }

    @ParameterizedTest
    @CsvSource({
        "com.google.inject.., ..workbench..",
        "com.fasterxml.., ..workbench..",
        "picocli.., ..cli..",
        "com.microsoft.z3.., ..plugins.z3.."
    })
    void aLargeLibraryStaysInItsModule(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }
}

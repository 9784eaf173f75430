package org.vaclab.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/test/"))
            .importPackages("org.vaclab");

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("server")
                .definedBy("org.vaclab.server..")
                .layer("workers")
                .definedBy("org.vaclab.workers..")
                .layer("processes")
                .definedBy("org.vaclab.processes..")
                .layer("instruments")
                .definedBy("org.vaclab.instruments..")
                .layer("uncertainty")
                .definedBy("org.vaclab.uncertainty..")
                .whereLayer("server")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("workers")
                .mayOnlyBeAccessedByLayers("server")
                .whereLayer("processes")
                .mayOnlyBeAccessedByLayers("server", "workers")
                .whereLayer("instruments")
                .mayOnlyBeAccessedByLayers("server", "workers")
                .check(CODE);
    }

    @Test
    void theLibrariesArePlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage("org.vaclab.uncertainty..", "org.vaclab.instruments..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "org.camunda..")
                .check(CODE);
    }

    @Test
    void onlyTheServerSeesTheEngine() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.vaclab.server..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.camunda.bpm.engine..", "org.springframework..")
                .check(CODE);
    }

    @Test
    void stepsNeverSeeTheSimulator() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.vaclab.workers.steps..",
                        "org.vaclab.instruments.rig..",
                        "org.vaclab.instruments.control..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.vaclab.instruments.simulation..")
                .check(CODE);
    }

    @Test
    void theSimulatorSharesNoFormulaWithTheEvaluation() {
        noClasses()
                .that()
                .resideInAPackage("org.vaclab.instruments.simulation..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.vaclab.uncertainty..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages("..units..", "..input..")))
                .check(CODE);
    }

    @Test
    void theEnginesClockIsNeverSet() {
        noClasses().should().dependOnClassesThat().haveSimpleName("ClockUtil").check(CODE);
    }

    @Test
    void packagesAreNamedForSubjectsAndSayWhatTheyAreFor() {
        Set<String> packages = CODE.stream().map(JavaClass::getPackageName).collect(Collectors.toSet());
        assertThat(packages)
                .isNotEmpty()
                .noneMatch(name -> name.matches(".*\\.(services?|dtos?|utils?|impl|common|helpers?)"))
                .allMatch(name -> CODE.contain(name + ".package-info"));
    }
}

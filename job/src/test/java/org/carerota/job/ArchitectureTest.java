package org.carerota.job;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String[] ON_THE_EXACT_SOLVER = {
        "org.carerota.operators.construction", "org.carerota.operators.front.exact"
    };
    private static final String MODEL = "org.carerota.model..";
    private static final String OPERATORS = "org.carerota.operators..";
    private static final String IO = "org.carerota.io..";
    private static final String MASTER = "org.carerota.job.master..";
    private static final String SPARK = "org.carerota.job.spark..";
    private static final String CLI = "org.carerota.job.cli..";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(
                    location -> !location.contains("/model/testing/") && !location.contains("/carerota/bench/"))
            .importPackages("org.carerota");

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("model")
                .definedBy(MODEL)
                .layer("operators")
                .definedBy(OPERATORS)
                .layer("io")
                .definedBy(IO)
                .layer("master")
                .definedBy(MASTER)
                .layer("spark")
                .definedBy(SPARK)
                .layer("solve")
                .definedBy("org.carerota.job.solve..")
                .layer("cli")
                .definedBy(CLI)
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("operators")
                .mayOnlyAccessLayers("model")
                .whereLayer("io")
                .mayOnlyAccessLayers("model")
                .whereLayer("master")
                .mayOnlyAccessLayers("model", "operators", "io")
                .whereLayer("solve")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void thePackagesOfTheSearchFormNoCycle() {
        slices().matching("org.carerota.operators.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void nothingNamesARuleButItsList() {
        classes()
                .that()
                .resideInAPackage("org.carerota.operators.rules")
                .and()
                .haveNameMatching(".*[a-z]Rule")
                .should()
                .bePackagePrivate()
                .check(PRODUCT);
    }

    @Test
    void noClassThatCanBeRenamedSharesItsName() {
        Map<String, List<JavaClass>> byName = PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(JavaClass::getSimpleName));

        assertThat(byName.values().stream().filter(twins -> twins.size() > 1).flatMap(List::stream))
                .allMatch(type -> type.getModifiers().contains(JavaModifier.PUBLIC));
    }

    @Test
    void modelAndOperatorsNeedOnlyTheJdkAndEditDistances() {
        classes()
                .that()
                .resideInAnyPackage(MODEL, OPERATORS)
                .and()
                .resideOutsideOfPackages(ON_THE_EXACT_SOLVER)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        MODEL,
                        OPERATORS,
                        "java..",
                        "org.jspecify..",
                        "org.apiguardian..",
                        "org.apache.commons.text.similarity",
                        "")
                .check(PRODUCT);
    }

    @Test
    void theExactMethodsAddOnlyTheirSolver() {
        classes()
                .that()
                .resideInAnyPackage(ON_THE_EXACT_SOLVER)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        MODEL, OPERATORS, "org.chocosolver..", "java..", "org.jspecify..", "org.apiguardian..", "")
                .check(PRODUCT);
    }

    @Test
    void operatorsTouchNoFiles() {
        noClasses()
                .that()
                .resideInAPackage(OPERATORS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..")
                .check(PRODUCT);
    }

    @Test
    void onePackageKnowsSpark() {
        noClasses()
                .that()
                .resideOutsideOfPackage(SPARK)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.spark..", "scala..", "com.esotericsoftware..")
                .check(PRODUCT);
    }
}

package dev.rollcall.build;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Which packages may know of which. */
class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.rollcall");

    /** A package may use those in the layers before its own. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("core"),
            List.of("input", "statistics"),
            List.of("spec", "example", "platform.storage"),
            List.of("platform.queue", "move"),
            List.of("platform.web"),
            List.of("platform.access", "platform.openapi", "platform.output"),
            List.of("platform.lifecycle", "table"),
            List.of("experiment", "check"),
            List.of("trial"),
            List.of("trace", "shrink", "batch"),
            List.of("sampling", "bundle"),
            List.of("cli"));

    @Test
    void theCoreIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("dev.rollcall.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.rollcall.core..",
                        "java.lang..",
                        "java.math..",
                        "java.time..",
                        "java.util..",
                        "org.jspecify..",
                        "org.apache.commons.rng..")
                .check(SOURCE);
    }

    @Test
    void anAlgorithmSeesNeitherScheduleNorAdversary() {
        noClasses()
                .that()
                .resideInAPackage("dev.rollcall.core.algorithm")
                .should()
                .dependOnClassesThat(resideInAPackage("dev.rollcall..")
                        .and(not(resideInAnyPackage("dev.rollcall.core.algorithm", "dev.rollcall.core.model"))))
                .check(SOURCE);
    }

    @Test
    void theCoreDrawsOnlyFromItsSeed() {
        noClasses()
                .that()
                .resideInAPackage("dev.rollcall.core..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.util\\..+Random.*")
                .orShould()
                .callConstructor(Random.class)
                .orShould()
                .callMethod(Math.class, "random")
                .check(SOURCE);
    }

    @Test
    void dependenciesRunFromRoutesTowardsTheCore() {
        for (int i = 0; i < LAYERS.size(); i++) {
            int layer = i;
            for (String name : LAYERS.get(layer)) {
                noClasses()
                        .that()
                        .resideInAPackage("dev.rollcall." + name + "..")
                        .should()
                        .dependOnClassesThat(describe(
                                "are in another package of their layer or a later one",
                                other -> layerOf(other) >= layer
                                        && !topPackage(other).equals(name)))
                        .allowEmptyShould(true)
                        .check(SOURCE);
            }
        }
    }

    @Test
    void everyPackageHasALayerAndIsNullMarked() {
        for (JavaClass type : SOURCE) {
            assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                    .as(type.getPackageName())
                    .isTrue();
            if (!type.getPackageName().equals("dev.rollcall")) {
                assertThat(layerOf(type)).as(type.getPackageName()).isNotNegative();
            }
        }
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("dev.rollcall.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    private static int layerOf(JavaClass type) {
        return LAYERS.stream()
                .map(layer -> layer.contains(topPackage(type)))
                .toList()
                .indexOf(true);
    }

    private static String topPackage(JavaClass type) {
        return type.getPackageName().replaceFirst("^dev\\.rollcall\\.((?:platform\\.)?\\w+).*", "$1");
    }
}

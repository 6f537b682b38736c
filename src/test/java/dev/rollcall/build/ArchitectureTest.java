package dev.rollcall.build;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMembers;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.rollcall.core.catalog.Catalog;
import dev.rollcall.core.property.Property;
import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.service.RollcallApplication;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Which packages may know of which. */
class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.rollcall");

    /** Each may use only those before it. */
    private static final List<String> HOUSES = List.of("core", "lab", "service.platform", "service", "cli");

    @Test
    void theCoreIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("dev.rollcall.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.rollcall.core..",
                        "java.io..",
                        "java.lang..",
                        "java.math..",
                        "java.time..",
                        "java.util..",
                        "org.jspecify..",
                        "org.apache.commons.rng..",
                        "org.apache.commons.numbers..",
                        "de.uni_freiburg.informatik.ultimate..")
                .check(SOURCE);
    }

    @Test
    void aBuiltInProtocolUsesOnlyWhatAPlugInCan() {
        classes()
                .that()
                .areAssignableTo(Protocol.class)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(
                                "java..", "org.jspecify..", "..core.protocol", "..core.model", "..core.catalog")
                        .or(equivalentTo(Property.class)))
                .check(SOURCE);
    }

    @Test
    void nothingOutsideTheCatalogKnowsAProtocolByItsClass() {
        noClasses()
                .that(not(resideInAPackage("..core.catalog")))
                .should()
                .dependOnClassesThat(resideInAPackage("..core.catalog").and(not(equivalentTo(Catalog.class))))
                .check(SOURCE);
    }

    @Test
    void nothingIsKeptForOldPrograms() {
        noClasses().should().beAnnotatedWith(Deprecated.class).check(SOURCE);
        noMembers().should().beAnnotatedWith(Deprecated.class).check(SOURCE);
    }

    @Test
    void anInternalPackageServesOnlyThePackageThatHoldsIt() {
        assertThat(SOURCE.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use ->
                                use.getTargetClass().getPackageName().matches("dev\\.rollcall\\..*\\.internal.*"))
                        .filter(use -> !outerPackage(use.getOriginClass()).equals(outerPackage(use.getTargetClass())))
                        .map(use -> use.getDescription()))
                .isEmpty();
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
    void eachHouseUsesOnlyThoseBelowIt() {
        assertThat(SOURCE.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> houseOf(use.getTargetClass()) > houseOf(use.getOriginClass()))
                        .map(use -> use.getDescription()))
                .isEmpty();
    }

    @Test
    void theLabAndTheCommandsKnowNeitherSpringNorADatabase() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.rollcall.lab..", "dev.rollcall.cli..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                                "org.springframework..",
                                "org.springdoc..",
                                "jakarta..",
                                "java.sql..",
                                "org.hibernate..")
                        .or(resideInAPackage("dev.rollcall.service..")
                                .and(not(equivalentTo(RollcallApplication.class)))))
                .check(SOURCE);
    }

    @Test
    void everyPackageHasAHouseAndIsNullMarked() {
        for (JavaClass type : SOURCE) {
            assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                    .as(type.getPackageName())
                    .isTrue();
            assertThat(houseOf(type)).as(type.getPackageName()).isNotNegative();
        }
    }

    @Test
    void noPackagesFormACycle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return SliceIdentifier.of(outerPackage(type));
                    }

                    @Override
                    public String getDescription() {
                        return "packages, each with its internal ones";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(SOURCE);
    }

    private static String outerPackage(JavaClass type) {
        return type.getPackageName().replaceFirst("\\.internal.*", "");
    }

    private static int houseOf(JavaClass type) {
        return HOUSES.stream()
                .map(house -> (type.getPackageName() + ".").startsWith("dev.rollcall." + house + "."))
                .toList()
                .indexOf(true);
    }
}

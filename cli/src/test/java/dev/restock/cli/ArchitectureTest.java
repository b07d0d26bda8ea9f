package dev.restock.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.restock.api.Plugins;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** This module has all the others on its class path. The enforcer keeps plugins off the compiler's. */
class ArchitectureTest {
    private static JavaClasses classes;

    @BeforeAll
    static void readClasses() {
        // Reading the libraries' classes takes seconds and adds nothing.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        classes = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.restock");
    }

    /** The exception turns typed options into public calls, for Spark as well, and finds the page's module. */
    @Test
    void theCommandLineUsesOnlyWhatAnyProgramCan() {
        noClasses()
                .that()
                .resideInAPackage("dev.restock.cli..")
                .and()
                .haveSimpleNameNotEndingWith("Test")
                .should()
                .dependOnClassesThat(resideInAPackage("dev.restock..internal..")
                        .and(resideOutsideOfPackages("dev.restock.cli..", "dev.restock.io.catalogue.internal")))
                .check(classes);
    }

    @Test
    void thePlannersSubjectsFormNoCycle() {
        slices().matching("dev.restock.planner.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(classes);
    }

    @Test
    void packagesFormNoCycle() {
        assertThat(classes.stream().map(type -> type.getPackageName()).distinct())
                .contains("dev.restock.api", "dev.restock.families", "dev.restock.planner", "dev.restock.io.read");
        slices().matching("dev.restock.(**)")
                .should()
                .beFreeOfCycles()
                // Plugins was released beside the interfaces, and is the one door to the code that loads them.
                .ignoreDependency(
                        DescribedPredicate.describe("Plugins", type -> type.isEquivalentTo(Plugins.class)),
                        DescribedPredicate.alwaysTrue())
                .check(classes);
    }
}

package dev.restock.cli;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.restock.api.Plugins;
import org.junit.jupiter.api.Test;

/** This module has all the others on its class path. The enforcer keeps plugins off the compiler's. */
class ArchitectureTest {
    @Test
    void packagesFormNoCycle() {
        // Reading the libraries' classes takes seconds and adds nothing.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.restock");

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

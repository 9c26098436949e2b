package dev.sconce.calculator;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class PurityTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.sconce.calculator");

  @Test
  void theEngineUsesNoInputOutputOrReflection() {
    classes()
        .should()
        .onlyAccessClassesThat()
        .resideInAnyPackage(
            "dev.sconce.calculator..", "java.lang", "java.math", "java.util", "java.util.function")
        .check(ENGINE);
  }

  @Test
  void theEngineUsesNothingThatDiffersInWebAssembly() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java.*\\.(BigDecimal|Double|Float|Locale|Random)")
        .orShould()
        .callMethodWhere(target(nameMatching("to(Lower|Upper)Case|(double|float)Value")))
        .check(ENGINE);
  }

  @Test
  void theEngineUsesNoRegularExpressionsOrFormatStrings() {
    noClasses()
        .should()
        .callMethodWhere(target(nameMatching("format(ted)?|matches|split|replace(All|First)")))
        .check(ENGINE);
  }
}

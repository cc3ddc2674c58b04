package org.mcdata.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.mcdata.engine");

  @Test
  void importsPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("server")
        .definedBy("org.mcdata.engine.server..")
        .layer("client")
        .definedBy("org.mcdata.engine.client..")
        .layer("net")
        .definedBy("org.mcdata.engine.net..")
        .layer("wire")
        .definedBy("org.mcdata.engine.wire..")
        .layer("model")
        .definedBy("org.mcdata.engine.model..")
        .layer("support")
        .definedBy("org.mcdata.engine.support..")
        .whereLayer("support")
        .mayNotAccessAnyLayer()
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("server")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("client")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("net")
        .mayOnlyBeAccessedByLayers("server", "client")
        .whereLayer("wire")
        .mayOnlyBeAccessedByLayers("server", "client", "net")
        .check(ENGINE);
  }

  @Test
  void nettyAndJainSipStayInNet() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.mcdata.engine.net..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.netty..", "gov.nist..", "javax.sip..")
        .check(ENGINE);
  }

  @Test
  void theEngineHasNoScreenAndNoSql() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx..", "java.sql..")
        .check(ENGINE);
  }
}

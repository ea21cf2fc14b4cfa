package kerf;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the packages to the table in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test"))
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("kerf");

  @ParameterizedTest
  @CsvSource({
    "base, ''",
    "csg, base",
    "solid, base csg",
    "model, base csg solid",
    "gdml, base csg solid model io",
    "io, base csg solid model",
    "scene, base csg solid model",
    "engine, base csg solid model scene",
    "check, base csg solid model io scene engine",
    "render, base csg solid model gdml io scene engine check",
    "api, base csg solid model io scene engine check render",
    "viewer, base csg solid model io scene engine check render"
  })
  void aPackageUsesOnlyThoseBelowIt(String name, String below) {
    List<String> forbidden =
        new ArrayList<>(
            List.of(
                "base csg solid model gdml io scene engine check render api viewer cli"
                    .split(" ")));
    forbidden.remove(name);
    forbidden.removeAll(List.of(below.split(" ")));
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage("kerf." + name + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            forbidden.stream().map(other -> "kerf." + other + "..").toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void eachNativeLibraryAndToolkitStaysInItsPackage() {
    Map.of(
            "kerf.viewer.glfw",
            new String[] {"imgui..", "org.lwjgl.glfw..", "org.lwjgl.opengl.."},
            "kerf.viewer.swing",
            new String[] {"java.awt..", "javax.swing.."},
            "kerf.engine.opencl",
            new String[] {"org.lwjgl.opencl.."})
        .forEach(
            (home, libraries) ->
                ArchRuleDefinition.noClasses()
                    .that()
                    .resideOutsideOfPackage(home)
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(libraries)
                    .check(CLASSES));
  }

  @Test
  void theApiShowsNoInternalType() {
    CLASSES.stream()
        .filter(type -> type.getPackageName().equals("kerf.api"))
        .flatMap(type -> type.getCodeUnits().stream())
        .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
        .forEach(
            unit ->
                assertThat(unit.getAllInvolvedRawTypes())
                    .as(unit.getFullName())
                    .noneMatch(type -> type.getPackageName().matches("kerf\\.(?!api).*")));
  }
}

package kerf;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Holds the packages to the table in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test"))
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("kerf");

  /** In the order that data flows. */
  private static final List<String> ORDER =
      List.of(
          ("base math bvh csg solid model io gdml root store load navigate scene engine"
                  + " view render plot slice inspect check budget diff report api viewer cli")
              .split(" "));

  private static int rank(JavaClass type) {
    return ORDER.indexOf(type.getPackageName().replaceFirst("^kerf\\.(\\w+).*", "$1"));
  }

  @Test
  void aPackageUsesOnlyThoseBeforeIt() {
    assertThat(CLASSES).hasSizeGreaterThan(300);
    for (JavaClass type : CLASSES) {
      assertThat(rank(type)).as("%s is in no known package", type).isNotNegative();
      assertThat(type.getDirectDependenciesFromSelf())
          .noneMatch(use -> rank(use.getTargetClass().getBaseComponentType()) > rank(type));
    }
  }

  @Test
  void noTwoPackagesUseEachOther() {
    SlicesRuleDefinition.slices().matching("kerf.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theCodecsKnowNoGeometry() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage("kerf.io")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("kerf.csg..", "kerf.solid..", "kerf.model")
        .check(CLASSES);
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    for (JavaClass type : CLASSES) {
      assertThat(
              Path.of(
                  "src/main/java", type.getPackageName().replace('.', '/'), "package-info.java"))
          .exists();
    }
  }

  @Test
  void eachNativeLibraryAndToolkitStaysInItsPackage() {
    Map.of(
            "kerf.viewer.glfw",
            new String[] {"imgui..", "org.lwjgl.glfw..", "org.lwjgl.opengl.."},
            "kerf.viewer.swing",
            new String[] {"javax.swing..", "java.awt.event.."},
            "kerf.plot",
            new String[] {"org.apache.fontbox.."},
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

package kerf.gdml;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A named value of a file: built, broken, or still waiting for something that it names. */
final class Definition<T> {
  private final String name;
  private final int line;
  private @Nullable Supplier<T> recipe;
  private @Nullable T value;
  private @Nullable DefinitionException fault;

  /** Whether it is on the resolver's stack, so that to need it now is to go in a circle. */
  boolean underWay;

  /** The recipe may run more than once, so it must change nothing until it can no longer wait. */
  Definition(String name, int line, Supplier<T> recipe) {
    this.name = name;
    this.line = line;
    this.recipe = recipe;
  }

  String name() {
    return name;
  }

  int line() {
    return line;
  }

  boolean isWaiting() {
    return recipe != null;
  }

  @Nullable T value() {
    return value;
  }

  @Nullable DefinitionException fault() {
    return fault;
  }

  /** Runs the recipe. If that is interrupted, the definition goes on waiting. */
  void build() {
    if (recipe != null) {
      try {
        value = recipe.get();
      } catch (DefinitionException broken) {
        fault = broken;
      }
      recipe = null;
    }
  }
}

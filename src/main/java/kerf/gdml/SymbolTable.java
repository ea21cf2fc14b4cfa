package kerf.gdml;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import kerf.base.Names;
import kerf.gdml.Warnings.Kind;
import org.jspecify.annotations.Nullable;

/**
 * One file's names of one kind. When a name repeats, Geant4 keeps the latest position, rotation or
 * scale, but the first solid, volume or material; and those three are shared among all modules.
 */
final class SymbolTable<T> {
  private final String kind;
  private final Resolver resolver;
  private final Warnings warnings;
  private final Map<String, Definition<T>> own = new HashMap<>();
  private final Map<String, Definition<T>> shared;
  private final Map<String, Definition<T>> hiding = new HashMap<>();
  private int suggestions;

  /** A table that no other file sees. */
  SymbolTable(String kind, Resolver resolver, Warnings warnings) {
    this(kind, resolver, warnings, new HashMap<>());
  }

  /** A table that also enters its names in {@code shared}, and looks there first. */
  SymbolTable(
      String kind, Resolver resolver, Warnings warnings, Map<String, Definition<T>> shared) {
    this.kind = kind;
    this.resolver = resolver;
    this.warnings = warnings;
    this.shared = shared;
  }

  String describe(String name) {
    return kind + " " + DefinitionException.quote(name);
  }

  /** Defines a name anew. The recipe sees the name's old value, if there is one. */
  void replace(String name, Element at, Supplier<T> recipe) {
    Definition<T> definition = new Definition<>(name, at.line(), recipe);
    resolver.attempt(definition);
    Definition<T> old = own.put(name, definition);
    if (old != null && differ(old, definition)) {
      String fault = describe(name) + " is already defined on line " + old.line();
      warnings.add(Kind.REPEATED_NAME, at, fault, "the new value holds from here on");
    }
  }

  /** Defines a name, unless it is taken. */
  void add(String name, Element at, Supplier<T> recipe) {
    Definition<T> definition = new Definition<>(name, at.line(), recipe);
    Definition<T> here = own.putIfAbsent(name, definition);
    Definition<T> first = shared.putIfAbsent(name, definition);
    resolver.attempt(definition);
    if (first != null && differ(first, definition)) {
      String place = here == null ? "in another file" : "on line " + here.line();
      String remedy = first.underWay ? "this file uses its own" : "the first holds, as in Geant4";
      warnings.add(Kind.REPEATED_NAME, at, describe(name) + " is already defined " + place, remedy);
    }
  }

  /** Defines a name for this file alone, where it hides any other, as an assembly's name does. */
  void addHiding(String name, Element at, Supplier<T> recipe) {
    Definition<T> definition = new Definition<>(name, at.line(), recipe);
    Definition<T> here = hiding.putIfAbsent(name, definition);
    resolver.attempt(definition);
    if (here != null) {
      String fault = describe(name) + " is already defined on line " + here.line();
      warnings.add(Kind.REPEATED_NAME, at, fault, "the first holds, as in Geant4");
    }
  }

  private static boolean differ(Definition<?> a, Definition<?> b) {
    Object value = a.value();
    return value == null || !value.equals(b.value());
  }

  boolean has(String name) {
    return lookUp(name) != null;
  }

  /** Whether the name stands for a finished value, so that {@link #get} returns at once. */
  boolean isReady(String name) {
    Definition<T> definition = lookUp(name);
    return definition != null && definition.value() != null;
  }

  private @Nullable Definition<T> lookUp(String name) {
    Definition<T> first = shared.get(name);
    // A module may reuse the name of the volume that is including it.
    first = first == null || first.isWaiting() ? own.getOrDefault(name, first) : first;
    Definition<T> hider = hiding.get(name);
    return hider == null || (hider.underWay && first != null) ? first : hider;
  }

  /** The value, or null if the name has not been met so far. */
  @Nullable T peek(String name, Element at) {
    Definition<T> definition = lookUp(name);
    return definition == null ? null : resolver.valueOf(definition, at);
  }

  /** The value, or null if the file never defines the name. */
  @Nullable T find(String name, Element at) {
    T value = peek(name, at);
    if (value == null) {
      resolver.await(this, name, at);
    }
    return value;
  }

  T get(String name, Element at) {
    T value = find(name, at);
    if (value == null) {
      throw new DefinitionException(at, describe(name) + " is not defined" + suggestion(name));
    }
    return value;
  }

  private String suggestion(String name) {
    // A file with thousands of bad references must not scan its names for each.
    if (++suggestions <= 10) {
      String plain = Names.plain(name).strip();
      for (String known : own.keySet()) {
        if (Names.plain(known).strip().equalsIgnoreCase(plain)) {
          return " (there is " + DefinitionException.quote(known) + ")";
        }
      }
    }
    return "";
  }
}

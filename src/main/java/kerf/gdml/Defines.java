package kerf.gdml;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import kerf.gdml.Units.Unit;
import kerf.gdml.Warnings.Kind;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/** One file's {@code <define>} sections: numbers, matrices, positions, rotations and scales. */
final class Defines {
  /** Row by row. Its entries go by the names {@code m_row_column}, or {@code m_i} in a vector. */
  private static final class Matrix {
    final int columns;
    final double[] values;

    Matrix(int columns, double[] values) {
      this.columns = columns;
      this.values = values;
    }
  }

  private final Warnings warnings;
  private final SymbolTable<Double> numbers;
  private final SymbolTable<Matrix> matrices;
  private final SymbolTable<Vec3> positions;
  private final SymbolTable<Vec3> rotations;
  private final SymbolTable<Vec3> scales;

  /** As in Geant4, a variable keeps the value of its loop's last pass. */
  private final Map<String, Double> loopValues = new HashMap<>();

  private final Set<String> variables = new HashSet<>();

  Defines(Resolver resolver, Warnings warnings) {
    this.warnings = warnings;
    numbers = new SymbolTable<>("the name", resolver, warnings);
    matrices = new SymbolTable<>("matrix", resolver, warnings);
    positions = new SymbolTable<>("position", resolver, warnings);
    rotations = new SymbolTable<>("rotation", resolver, warnings);
    scales = new SymbolTable<>("scale", resolver, warnings);
  }

  /** Takes an element if it is a define. */
  boolean read(Element e, Scope scope) {
    switch (e.tag()) {
      case "position" ->
          positions.replace(scope.name(e, "name"), e, () -> scope.vector(e, Units.LENGTH));
      case "rotation" ->
          rotations.replace(scope.name(e, "name"), e, () -> scope.vector(e, Units.ANGLE));
      case "scale" ->
          scales.replace(scope.name(e, "name"), e, () -> scope.components(e, new Vec3(1, 1, 1)));
      case "matrix" -> matrices.replace(scope.name(e, "name"), e, () -> matrix(e, scope));
      case "constant", "variable", "quantity", "expression" -> {
        String name = scope.name(e, "name").strip();
        if (Units.constant(name) != null) {
          String fault = DefinitionException.quote(name) + " is built in, and is defined again";
          warnings.add(Kind.REDEFINED, e, fault, "expressions take the file's value");
        }
        if (numbers.has(name)) {
          String fault = "Geant4 refuses a second definition of " + DefinitionException.quote(name);
          warnings.add(Kind.REPEATED_NAME, e, fault, "the new value holds from here on");
        }
        if (e.tag().equals("variable")) {
          variables.add(scope.name(e, "name"));
        }
        numbers.replace(name, e, () -> number(e, scope));
        loopValues.remove(name);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private double number(Element e, Scope scope) {
    double value = scope.evaluate(e.get("value", e.text().strip()), e);
    return e.tag().equals("quantity") && e.has("unit") ? value * unit(e) : value;
  }

  /** The {@code unit} of any kind of quantity. The file's own names do not hide built-in ones. */
  double unit(Element e) {
    String text = e.require("unit");
    Unit unit = Units.standard(text);
    if (unit != null) {
      return unit.value();
    }
    double value = text.isBlank() ? 1 : Expression.evaluate(text, this::unitOrValue, e);
    warnings.add(
        Kind.UNIT,
        e,
        "Geant4 has no unit " + DefinitionException.quote(text),
        "taking its usual meaning");
    return value;
  }

  private double unitOrValue(String name, Element at) {
    Double constant = Units.constant(name);
    Unit unit = Units.foreign(name) == null ? Units.respelled(name) : Units.foreign(name);
    if (constant != null) {
      return constant;
    }
    return unit == null || has(name) ? value(name, at) : unit.value();
  }

  private static Matrix matrix(Element e, Scope scope) {
    int columns = scope.integer(e, "coldim");
    StringTokenizer words = new StringTokenizer(e.get("values", ""));
    double[] values = new double[16];
    int count = 0;
    while (words.hasMoreTokens()) {
      values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
      values[count++] = scope.evaluate(words.nextToken(), e);
    }
    if (columns <= 0 || count % columns != 0) {
      throw new DefinitionException(
          e, e + " has " + count + " values, which do not fill rows of " + columns);
    }
    String text = e.get("values", "");
    if (columns > 1 && !text.isEmpty() && text.charAt(text.length() - 1) <= ' ') {
      scope.warnings().refused(Kind.SPELLING, e, "the values of " + e + " end in a blank");
    }
    return new Matrix(columns, Arrays.copyOf(values, count));
  }

  double value(String name, Element at) {
    Double known = loopValues.get(name);
    known = known != null ? known : numbers.peek(name, at);
    if (known != null) {
      return known;
    }
    known = Units.constant(name);
    known = known != null ? known : entry(name, at);
    if (known != null) {
      return known;
    }
    Unit unit = Units.foreign(name);
    if (unit != null && numbers.find(name, at) == null) {
      warnForeign(name, at);
      return unit.value();
    }
    return numbers.get(name, at);
  }

  private void warnForeign(String name, Element at) {
    String fault = "Geant4 has no unit or constant " + DefinitionException.quote(name);
    warnings.add(Kind.UNIT, at, fault, "taking its usual meaning");
  }

  /** The matrix entry that a name such as {@code m_2_0} stands for. */
  private @Nullable Double entry(String name, Element at) {
    int last = indexStart(name, name.length());
    if (last < 0) {
      return null;
    }
    int index = Integer.parseInt(name, last + 1, name.length(), 10);
    String stem = name.substring(0, last);
    int before = indexStart(name, last);
    if (!matrices.has(stem) && before > 0 && matrices.has(name.substring(0, before))) {
      stem = name.substring(0, before);
      Matrix matrix = matrices.get(stem, at);
      int row = Integer.parseInt(name, before + 1, last, 10);
      int rows = matrix.values.length / matrix.columns;
      if (row < 0 || row >= rows || index < 0 || index >= matrix.columns) {
        throw outside(stem, (row + 1) + "," + (index + 1), matrix, at);
      }
      return matrix.values[row * matrix.columns + index];
    }
    Matrix matrix = matrices.find(stem, at);
    if (matrix == null) {
      return null;
    }
    boolean vector = matrix.columns == 1 || matrix.columns == matrix.values.length;
    if (!vector || index < 0 || index >= matrix.values.length) {
      throw outside(stem, Integer.toString(index + 1), matrix, at);
    }
    return matrix.values[index];
  }

  /** The place of the underscore before a small whole number that ends at {@code end}, or -1. */
  private static int indexStart(String name, int end) {
    int bar = name.lastIndexOf('_', end - 1);
    int first = name.startsWith("-", bar + 1) ? bar + 2 : bar + 1;
    return bar > 0 && first < end && end - first < 10 && Numbers.digits(name, first) == end
        ? bar
        : -1;
  }

  private static DefinitionException outside(String name, String index, Matrix matrix, Element at) {
    String shape = matrix.values.length / matrix.columns + " by " + matrix.columns;
    return new DefinitionException(
        at,
        "matrix %s is %s, and has no entry [%s]"
            .formatted(DefinitionException.quote(name), shape, index));
  }

  void keepLoopValue(String variable, double value) {
    loopValues.put(variable, value);
  }

  boolean has(String number) {
    return numbers.has(number) || loopValues.containsKey(number);
  }

  boolean hasFraction(String variable, Element at) {
    return !loopValues.containsKey(variable)
        && numbers.isReady(variable)
        && numbers.get(variable, at) % 1 != 0;
  }

  boolean isVariable(String name) {
    return variables.contains(name);
  }

  boolean hasMatrix(String name) {
    return matrices.has(name);
  }

  boolean hasVector(String name) {
    return positions.has(name) || rotations.has(name) || scales.has(name);
  }

  SymbolTable<Vec3> positions() {
    return positions;
  }

  SymbolTable<Vec3> rotations() {
    return rotations;
  }

  SymbolTable<Vec3> scales() {
    return scales;
  }
}

package kerf.gdml;

/**
 * Evaluates arithmetic with the grammar of Geant4's evaluator. From loosest to tightest: {@code
 * ||}, {@code &&}, equality, order, sums, products, signs, powers. Every operator groups from the
 * left, so {@code 2^3^2} is 64 and {@code -2^2} is -4.
 */
final class Expression {
  /** Gives names their values, or throws. */
  @FunctionalInterface
  interface Symbols {
    double value(String name, Element at);

    /** Hears of what is plain, but that Geant4's evaluator cannot read. */
    default void warnOfSpelling(String fault, Element at) {}
  }

  /** A spelling comes before any that is its prefix. */
  private enum Operator {
    OR("||", 1),
    AND("&&", 2),
    EQUAL("==", 3),
    UNEQUAL("!=", 3),
    AT_LEAST(">=", 4),
    AT_MOST("<=", 4),
    MORE(">", 4),
    LESS("<", 4),
    PLUS("+", 5),
    MINUS("-", 5),
    POWER("^", 7),
    STARS("**", 7),
    TIMES("*", 6),
    OVER("/", 6);

    final String spelling;
    final int binding;

    Operator(String spelling, int binding) {
      this.spelling = spelling;
      this.binding = binding;
    }
  }

  private static final Operator[] OPERATORS = Operator.values();

  private final String text;
  private final Symbols symbols;
  private final Element at;
  private int position;
  private int depth;

  private Expression(String text, Symbols symbols, Element at) {
    this.text = text;
    this.symbols = symbols;
    this.at = at;
  }

  /** The value, which is finite. Empty text is 0, as in Geant4. */
  static double evaluate(String text, Symbols symbols, Element at) {
    double value = Numbers.plain(text);
    if (Double.isFinite(value)) {
      return value;
    }
    if (text.isEmpty()) {
      return 0;
    }
    Expression expression = new Expression(text, symbols, at);
    value = expression.binary(0);
    if (expression.position < text.length()) {
      throw expression.unexpected();
    }
    return value;
  }

  /** The name with each {@code [i,j]} spelled {@code _i_j}, counting from 0 in place of 1. */
  static String expandIndices(String name, Symbols symbols, Element at) {
    if (name.indexOf('[') < 0) {
      return name;
    }
    Expression expression = new Expression(name, symbols, at);
    StringBuilder out = new StringBuilder();
    while (expression.position < name.length()) {
      char c = name.charAt(expression.position++);
      if (c == '[') {
        expression.indices(out);
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** The whole number that {@code value} is, to within rounding. */
  static int whole(double value, String text, Element at) {
    double nearest = Math.rint(value);
    if (Math.abs(value - nearest) > 1e-9) {
      throw new DefinitionException(
          at, DefinitionException.quote(text) + " gives " + value + ", not a whole number");
    }
    if (Math.abs(nearest) > Integer.MAX_VALUE) {
      throw new DefinitionException(
          at,
          DefinitionException.quote(text) + " is past the limit of 2147483647 on a whole number");
    }
    return (int) nearest;
  }

  /** Reads operands joined by operators that bind tighter than {@code looser}. */
  private double binary(int looser) {
    ReadLimits.check(
        at, ++depth, ReadLimits.EXPRESSION_NESTING, "levels of nesting in an expression");
    double value = finite(operand());
    while (true) {
      skipBlanks();
      Operator found = null;
      for (int i = 0; found == null && position < text.length() && i < OPERATORS.length; i++) {
        found = text.startsWith(OPERATORS[i].spelling, position) ? OPERATORS[i] : null;
      }
      if (found == null || found.binding <= looser) {
        depth--;
        return value;
      }
      position += found.spelling.length();
      value = finite(apply(found, value, binary(found.binding)));
    }
  }

  private double apply(Operator operator, double a, double b) {
    if (operator == Operator.OVER && b == 0) {
      throw fault("division by zero");
    }
    return switch (operator) {
      case OR -> a != 0 || b != 0 ? 1 : 0;
      case AND -> a != 0 && b != 0 ? 1 : 0;
      case EQUAL -> a == b ? 1 : 0;
      case UNEQUAL -> a != b ? 1 : 0;
      case AT_LEAST -> a >= b ? 1 : 0;
      case AT_MOST -> a <= b ? 1 : 0;
      case MORE -> a > b ? 1 : 0;
      case LESS -> a < b ? 1 : 0;
      case PLUS -> a + b;
      case MINUS -> a - b;
      case TIMES -> a * b;
      case OVER -> a / b;
      case POWER, STARS -> Math.pow(a, b);
    };
  }

  private double operand() {
    if (take('-')) {
      return 0 - binary(Operator.TIMES.binding);
    } else if (take('+')) {
      return binary(Operator.TIMES.binding);
    } else if (take('(')) {
      double value = binary(0);
      expect(')');
      return value;
    }
    int start = position;
    position = Numbers.hexadecimalEnd(text, start);
    if (position > start) {
      return Numbers.hexadecimal(text.substring(start, position));
    }
    position = Numbers.end(text, start);
    if (position > start) {
      return Numbers.value(text, start, position);
    }
    while (position < text.length()
        && (Character.isLetterOrDigit(text.charAt(position)) || text.charAt(position) == '_')) {
      position++;
    }
    if (position == start) {
      throw unexpected();
    }
    String name = text.substring(start, position);
    if (name.charAt(0) == '_' || !isAscii(name)) {
      symbols.warnOfSpelling(
          "the name " + DefinitionException.quote(name) + " must be ASCII, and start with a letter",
          at);
    }
    if (take('(')) {
      return call(name);
    }
    while (take('[')) {
      StringBuilder indexed = new StringBuilder(name);
      indices(indexed);
      name = indexed.toString();
    }
    return symbols.value(name, at);
  }

  private static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private void indices(StringBuilder name) {
    do {
      name.append('_').append(whole(binary(0), text, at) - 1);
    } while (take(','));
    expect(']');
  }

  private double call(String name) {
    double a = binary(0);
    if (take(',')) {
      double b = binary(0);
      expect(')');
      return switch (name) {
        case "min" -> Math.min(a, b);
        case "max" -> Math.max(a, b);
        case "pow" -> Math.pow(a, b);
        case "atan2" -> Math.atan2(a, b);
        default ->
            throw fault("no function " + DefinitionException.quote(name) + " of two arguments");
      };
    }
    expect(')');
    return switch (name) {
      case "abs" -> Math.abs(a);
      case "sqrt" -> Math.sqrt(a);
      case "sin" -> Math.sin(a);
      case "cos" -> Math.cos(a);
      case "tan" -> Math.tan(a);
      case "asin" -> Math.asin(a);
      case "acos" -> Math.acos(a);
      case "atan" -> Math.atan(a);
      case "sinh" -> Math.sinh(a);
      case "cosh" -> Math.cosh(a);
      case "tanh" -> Math.tanh(a);
      case "exp" -> Math.exp(a);
      case "log" -> Math.log(a);
      case "log10" -> Math.log10(a);
      default -> throw fault("no function " + DefinitionException.quote(name) + " of one argument");
    };
  }

  private double finite(double value) {
    if (!Double.isFinite(value)) {
      throw fault("a value that is not a finite number (" + value + ")");
    }
    return value;
  }

  private void skipBlanks() {
    while (position < text.length()
        && (text.charAt(position) <= ' ' || Character.isSpaceChar(text.charAt(position)))) {
      if (text.charAt(position++) > ' ') {
        symbols.warnOfSpelling(
            DefinitionException.quote(text) + " has a blank that is not ASCII", at);
      }
    }
  }

  private boolean take(char c) {
    skipBlanks();
    boolean there = position < text.length() && text.charAt(position) == c;
    position += there ? 1 : 0;
    return there;
  }

  private void expect(char c) {
    if (!take(c)) {
      throw position < text.length() ? unexpected() : fault("a missing '" + c + "'");
    }
  }

  private DefinitionException unexpected() {
    if (position == text.length()) {
      return fault("a missing value");
    }
    String hint = text.charAt(position) == ',' ? " (decimals take a point)" : "";
    String found = DefinitionException.quote(text.substring(position, position + 1));
    return fault("an unexpected " + found + hint + " at character " + (position + 1));
  }

  private DefinitionException fault(String what) {
    return new DefinitionException(
        at, what + " in the expression " + DefinitionException.quote(text));
  }
}

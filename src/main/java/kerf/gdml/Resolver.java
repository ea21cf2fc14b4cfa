package kerf.gdml;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kerf.gdml.Warnings.Kind;

/**
 * Builds one file's definitions in an order that works. Each is tried when it is met. Those that
 * name something yet to come are built when the file ends, depth first, on a bounded call stack.
 */
final class Resolver {
  /** Abandons the recipes under way, which will run again. */
  private static final class Interruption extends RuntimeException {
    Interruption() {
      super(null, null, false, false);
    }
  }

  /** A use of a name that its table did not have at the time. */
  private record EarlyUse(SymbolTable<?> table, String name, Element at) {}

  private static final int DEEPEST_CALL = 32;
  private static final int LONGEST_CYCLE_SHOWN = 8;

  private final Warnings warnings;
  private final List<Definition<?>> waiting = new ArrayList<>();
  private final List<Definition<?>> stack = new ArrayList<>();
  private final List<EarlyUse> earlyUses = new ArrayList<>();
  private final List<DefinitionException> faults;
  private boolean ended;
  private int depth;

  /** Every broken definition adds its fault to {@code faults}. */
  Resolver(Warnings warnings, List<DefinitionException> faults) {
    this.warnings = warnings;
    this.faults = faults;
  }

  /** Builds a definition that has just been met, or sets it aside. */
  void attempt(Definition<?> definition) {
    push(definition);
    try {
      buildTop();
    } catch (Interruption e) {
      pop();
      waiting.add(definition);
    }
  }

  /** Interrupts the current recipe, unless the file has ended, or there is none that could wait. */
  void await(SymbolTable<?> table, String name, Element at) {
    if (!ended && depth > 0) {
      earlyUses.add(new EarlyUse(table, name, at));
      throw new Interruption();
    }
  }

  /** The definition's value, for use within a recipe or after {@link #end}. */
  <T> T valueOf(Definition<T> definition, Element at) {
    if (definition.isWaiting()) {
      if (definition.underWay) {
        throw cycle(definition, at);
      }
      if (!ended && depth == 0) {
        throw new DefinitionException(
            at,
            DefinitionException.quote(definition.name()) + " needs a name that is not yet defined");
      }
      if (!ended) {
        throw new Interruption();
      }
      push(definition);
      if (depth >= DEEPEST_CALL) {
        throw new Interruption();
      }
      buildTop();
    }
    DefinitionException fault = definition.fault();
    if (fault != null) {
      throw fault;
    }
    return Objects.requireNonNull(definition.value());
  }

  /** Builds all that was set aside. */
  void end() {
    ended = true;
    for (EarlyUse use : earlyUses) {
      if (use.table().has(use.name())) {
        String fault = use.table().describe(use.name()) + " is used before it is defined";
        warnings.add(Kind.LATE_DEFINITION, use.at(), fault, "taking the later definition");
      }
    }
    for (Definition<?> definition : waiting) {
      if (definition.isWaiting()) {
        push(definition);
      }
      while (!stack.isEmpty()) {
        try {
          buildTop();
        } catch (Interruption e) {
          // The call stack has unwound, and ours has not: go on from its top.
        }
      }
    }
    waiting.clear();
    earlyUses.clear();
  }

  private void buildTop() {
    Definition<?> top = stack.get(stack.size() - 1);
    depth++;
    try {
      top.build();
    } finally {
      depth--;
    }
    pop();
    DefinitionException fault = top.fault();
    if (fault != null) {
      faults.add(fault);
    }
  }

  private void push(Definition<?> definition) {
    definition.underWay = true;
    stack.add(definition);
  }

  private void pop() {
    stack.remove(stack.size() - 1).underWay = false;
  }

  private DefinitionException cycle(Definition<?> start, Element at) {
    StringBuilder chain = new StringBuilder();
    int first = Math.max(0, stack.lastIndexOf(start));
    int shown = Math.min(stack.size(), first + LONGEST_CYCLE_SHOWN);
    for (Definition<?> link : stack.subList(first, shown)) {
      chain.append(DefinitionException.quote(link.name())).append(" -> ");
    }
    chain
        .append(shown < stack.size() ? "... -> " : "")
        .append(DefinitionException.quote(start.name()));
    return new DefinitionException(at, "a cycle, in which each needs the next: " + chain);
  }
}

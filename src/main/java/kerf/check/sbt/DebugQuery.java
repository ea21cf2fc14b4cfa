package kerf.check.sbt;

import java.util.Arrays;
import java.util.Locale;
import kerf.math.Vec3;
import kerf.solid.contract.Contract;
import kerf.solid.contract.Exit;
import kerf.solid.contract.Where;
import org.jspecify.annotations.Nullable;

/** The {@code /test/debug…} commands: one question of the contract, put for a logged fault. */
enum DebugQuery {
  INSIDE("debugInside"),
  TO_IN_P("debugToInP"),
  TO_IN_PV("debugToInPV"),
  TO_OUT_P("debugToOutP"),
  TO_OUT_PV("debugToOutPV");

  private final String command;

  DebugQuery(String command) {
    this.command = command;
  }

  static @Nullable DebugQuery named(String command) {
    return Arrays.stream(values())
        .filter(query -> query.command.equals(command))
        .findFirst()
        .orElse(null);
  }

  String answer(Contract solid, ContractViolation fault) {
    Vec3 p = fault.point();
    Vec3 v = fault.direction();
    return switch (this) {
      case INSIDE ->
          "Inside(p) = %s, for p = %s and v = %s"
              .formatted(word(solid.inside(p)), Logs.tuple(p), Logs.tuple(v));
      case TO_IN_P -> "DistanceToIn(p) = " + solid.safetyToIn(p);
      case TO_OUT_P -> "DistanceToOut(p) = " + solid.safetyToOut(p);
      case TO_IN_PV -> "DistanceToIn(p,v) = " + landing(solid, p, v, solid.distanceToIn(p, v));
      case TO_OUT_PV -> {
        Exit exit = solid.distanceToOut(p, v);
        yield "DistanceToOut(p,v) = %s; normal %s, validNorm %s"
            .formatted(
                landing(solid, p, v, exit.distance()),
                Logs.tuple(exit.normal()),
                exit.solidBehind());
      }
    };
  }

  private static String landing(Contract solid, Vec3 p, Vec3 v, double distance) {
    if (!Double.isFinite(distance)) {
      return "kInfinity";
    }
    Vec3 end = p.plus(distance, v);
    return distance + ", ending at " + Logs.tuple(end) + ": " + word(solid.inside(end));
  }

  static String word(Where where) {
    return where.name().toLowerCase(Locale.ROOT);
  }
}

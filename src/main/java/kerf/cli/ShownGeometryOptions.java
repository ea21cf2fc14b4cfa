package kerf.cli;

import kerf.load.GeometrySource;
import picocli.CommandLine.Mixin;

/** A geometry that is drawn, or whose picture is asked about, and so may be the ghost of a diff. */
final class ShownGeometryOptions extends GeometryOptions {
  @Mixin private AgainstOption against;

  @Override
  GeometrySource source() {
    return against.over(super.source());
  }
}

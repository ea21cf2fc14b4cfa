package kerf.engine.cpu;

import java.util.ArrayList;
import java.util.List;
import kerf.csg.trace.Body;
import kerf.scene.PackedScene;
import kerf.scene.WordBuffer;

/** Links each solid by its place in a table, since Java traces the bodies themselves. */
final class BodyTable implements PackedScene.SolidLinker {
  private final List<Body> bodies = new ArrayList<>();

  @Override
  public int link(Body body, WordBuffer words) {
    bodies.add(body);
    return bodies.size() - 1;
  }

  Body[] toArray() {
    return bodies.toArray(new Body[0]);
  }
}

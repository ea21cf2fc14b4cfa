package kerf.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import kerf.engine.RayGrid;
import kerf.math.Box;
import kerf.math.Vec3;
import kerf.model.Toys;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CameraTest {
  private static final Camera CAMERA =
      Camera.showing(Box.centred(100, 50, 20).transformed(Toys.at(7, 8, 9)), 2);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPointOnAPixelsRayProjectsToThatPixel(boolean parallel) {
    Camera camera = CAMERA.withParallel(parallel).withZoom(1.7);
    RayGrid grid = camera.grid(200, 100);
    Vec3 offset = grid.columnStep().times(150 - 100).plus(20 - 50, grid.rowStep());
    Vec3 point =
        parallel
            ? grid.eye().plus(offset).plus(300, grid.ahead())
            : grid.eye().plus(300, grid.ahead().plus(offset));
    Vector4d clip = new Vector4d(point.x(), point.y(), point.z(), 1).mul(camera.clipFromWorld(2));
    assertThat(clip.x / clip.w).isCloseTo(0.5, within(1e-12));
    assertThat(clip.y / clip.w).isCloseTo(0.6, within(1e-12));
  }

  @Test
  void anOrbitKeepsItsDistanceAndStopsShortOfThePole() {
    Vec3 eye = CAMERA.eye();
    assertThat(
            CameraMoves.orbit(CAMERA, Math.PI / 2, 0)
                .eye()
                .distance(new Vec3(-eye.y(), eye.x(), eye.z())))
        .isLessThan(1e-4);
    Camera above = CameraMoves.orbit(CAMERA, 0, 9);
    assertThat(above.distance()).isCloseTo(CAMERA.distance(), within(0.01));
    assertThat(above.ahead().z()).isStrictlyBetween(-1.0, -0.999);
  }
}

package kerf.viewer;

import java.util.List;
import kerf.base.BadInputException;
import kerf.diff.Change;
import kerf.diff.Ghost;

/** Steps through the changes that a ghost shows. */
final class ChangeBrowser {
  private final ViewerState state;
  private final CameraController cameraController;
  private int steps;

  ChangeBrowser(ViewerState state, CameraController cameraController) {
    this.state = state;
    this.cameraController = cameraController;
  }

  void advance() {
    List<Change> changes =
        Ghost.comparison(state.geometry().model())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "there is nothing to compare with; start with --against OLD"))
            .all();
    if (changes.isEmpty()) {
      state.status().say("No changes");
      return;
    }
    int index = steps++ % changes.size();
    String line =
        "change " + (index + 1) + " of " + changes.size() + ": " + changes.get(index).sentence();
    cameraController.steer(
        Ghost.framing(state.view(), changes.get(index).site().bounds()).camera());
    state.status().say(line);
    state.launch().print(List.of(line));
  }
}

package kerf.navigate;

import java.util.List;
import kerf.math.Span;
import kerf.model.VolumePath;

/**
 * A volume whose box a ray met, so that its solid was tried.
 *
 * @param spans where the ray is in the solid while it is in the mother; empty for a miss
 */
public record TestedVolume(VolumePath path, List<Span> spans) {}

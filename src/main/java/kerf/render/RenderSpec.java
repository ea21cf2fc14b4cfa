package kerf.render;

import kerf.engine.EngineInfo;
import kerf.load.GeometrySource;
import kerf.view.View;

/** All that it takes to make a picture again, bit for bit. */
public record RenderSpec(GeometrySource source, View view, EngineInfo device) {}

package kerf.solid;

import kerf.csg.Region;
import kerf.csg.proof.TightBounds;
import kerf.csg.trace.Body;
import org.jspecify.annotations.Nullable;

/** A shape with the name that a file gave it. Compared by identity. */
public final class NamedSolid {
  private final String name;
  private final Solid shape;
  private final long faces;
  private final @Nullable Region compiled;
  private volatile @Nullable Body body;

  public NamedSolid(String name, Solid shape) {
    this(name, shape, null);
  }

  /** A solid whose {@link Body#region} may be known from before, and is then used unchanged. */
  public NamedSolid(String name, Solid shape, @Nullable Region compiled) {
    this.compiled = compiled;
    this.name = name;
    this.shape = shape;
    this.faces = shape.faces();
  }

  /** The name as the file spells it, with any {@code 0x…} suffix. */
  public String name() {
    return name;
  }

  public Solid shape() {
    return shape;
  }

  /** The shape's {@link Solid#faces}, kept so that counting a Boolean tree does not walk it. */
  long faces() {
    return faces;
  }

  /** The solid as its file has it, before any of it gave way to others. */
  public NamedSolid untrimmed() {
    return shape instanceof Trimmed trimmed ? trimmed.operands().get(0).solid() : this;
  }

  /** The shape compiled for tracing. Made on first use. */
  public Body body() {
    Body known = body;
    return known == null ? compile() : known;
  }

  /** A second thread waits for the first, since a solid may have thousands of parts. */
  private synchronized Body compile() {
    Body known = body;
    if (known == null) {
      known = compiled == null ? Body.of(shape.region()) : Body.ofCompiled(compiled);
      known =
          shape instanceof Trimmed
              ? known.within(untrimmed().body().bounds())
              : shape instanceof Composite ? TightBounds.of(known) : known;
      body = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return name;
  }
}

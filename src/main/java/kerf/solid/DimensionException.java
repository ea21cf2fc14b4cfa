package kerf.solid;

import kerf.base.BadInputException;

/** A solid's dimensions leave it no inside, or no definite one. */
public final class DimensionException extends BadInputException {
  public DimensionException(String message) {
    super(message);
  }
}

package kerf.gdml;

import kerf.base.BadInputException;

/** Ends a read at once, even from within a definition that nothing uses. It says where and why. */
final class ReadAbortedException extends BadInputException {
  ReadAbortedException(String where, String reason) {
    super(where + ": " + reason);
  }
}

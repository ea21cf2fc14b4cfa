package kerf.viewer;

/** What the viewer needs from a window. */
public interface WindowHost {
  /** Runs this on the window's thread, and then redraws the window. Callable from any thread. */
  void post(Runnable work);

  void copyToClipboard(String text);

  void closeWindow();
}

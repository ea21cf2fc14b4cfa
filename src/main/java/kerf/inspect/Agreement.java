package kerf.inspect;

/** How a claimed answer stands beside the CPU's. */
public enum Agreement {
  AGREES("they agree"),
  NEARBY("they differ, but the device's answer is true for a ray within rounding of this one"),
  UNEXPLAINED("they DISAGREE, and no nearby ray explains it");

  private final String words;

  Agreement(String words) {
    this.words = words;
  }

  /** For people. */
  public String words() {
    return words;
  }
}

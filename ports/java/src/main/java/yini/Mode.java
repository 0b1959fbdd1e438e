package yini;

/** How much a reader forgives. */
public enum Mode {
  LENIENT,
  STRICT
}

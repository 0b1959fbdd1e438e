package yini.faults;

/** Ends the reading at once. Its fault is then the one error. */
public final class LimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Fault fault;

  public LimitExceeded(Fault fault, int limit) {
    super(fault.name());
    this.fault = fault.with("limit", limit);
  }

  public Fault fault() {
    return fault;
  }
}

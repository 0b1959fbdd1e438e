package yini.tables;

import java.util.Map;
import java.util.Optional;

/** A kind of fault, with its severity in each mode and its wording. */
public record Code(
    String code,
    Map<String, String> severity,
    String message,
    String help,
    Map<String, Variant> variants) {

  /** Other words for one form of the fault. */
  public record Variant(Optional<String> message, Optional<String> help) {}

  public String messageOf(String variant) {
    return Optional.ofNullable(variants.get(variant)).flatMap(Variant::message).orElse(message);
  }

  public String helpOf(String variant) {
    return Optional.ofNullable(variants.get(variant)).flatMap(Variant::help).orElse(help);
  }
}

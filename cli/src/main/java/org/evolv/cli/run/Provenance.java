package org.evolv.cli.run;

import org.evolv.KernelChoice;
import org.evolv.cli.config.TomlWriter;
import org.evolv.cli.text.Resources;

/**
 * What ran a shard, or a part of it.
 *
 * @param fused whether the processor had fused multiply-add, which changes the optima reached
 */
public record Provenance(String version, String jdk, String kernel, String reason, boolean fused) {
  /** Describes this process. */
  public static Provenance of(KernelChoice kernel) {
    return new Provenance(
        release(), Runtime.version().toString(), kernel.name(), kernel.reason(), kernel.fused());
  }

  /** Returns evolv's version. */
  public static String release() {
    return Resources.text("version.txt").strip();
  }

  /** Returns it in words. */
  public String describe() {
    return "evolv "
        + version
        + " on Java "
        + jdk
        + ", "
        + kernel
        + " kernel ("
        + reason
        + (fused ? ")" : "; no fused multiply-add)");
  }

  void write(TomlWriter toml) {
    toml.put("version", version)
        .put("jdk", jdk)
        .put("kernel", kernel)
        .put("kernel_reason", reason)
        .put("fused_multiply_add", fused);
  }
}

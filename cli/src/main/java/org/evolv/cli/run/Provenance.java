package org.evolv.cli.run;

import java.util.List;
import org.evolv.KernelChoice;
import org.evolv.cli.config.TomlWriter;
import org.evolv.cli.text.Cells;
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

  /**
   * Returns a journal's record of it: ran, what names the work, version, JDK, kernel, reason and
   * fused.
   */
  public String record(String protocol) {
    return Cells.joined(List.of("ran", protocol, version, jdk, kernel, reason, fused), "\t");
  }

  /** Returns whether some fields, from the checksum on, are such a record. */
  public static boolean isRecord(String[] fields) {
    return fields.length == 8 && fields[1].equals("ran");
  }

  public static String protocol(String[] record) {
    return record[2];
  }

  public static Provenance read(String[] record) {
    return new Provenance(
        record[3], record[4], record[5], record[6], Boolean.parseBoolean(record[7]));
  }

  void write(TomlWriter toml) {
    toml.put("version", version)
        .put("jdk", jdk)
        .put("kernel", kernel)
        .put("kernel_reason", reason)
        .put("fused_multiply_add", fused);
  }
}

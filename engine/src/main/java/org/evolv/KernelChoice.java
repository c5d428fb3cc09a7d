package org.evolv;

/**
 * The arithmetic that an engine runs on.
 *
 * @param vectorBits the width of its vectors, or 0 for the scalar kernel
 * @param reason why it was chosen
 * @param fused whether the processor has fused multiply-add, the only property of a machine that
 *     changes which optimum a start reaches
 */
public record KernelChoice(int vectorBits, String reason, boolean fused) {
  /** Returns {@code vector} or {@code scalar}. */
  public String name() {
    return vectorBits > 0 ? "vector" : "scalar";
  }

  @Override
  public String toString() {
    return name() + " kernel (" + reason + (fused ? ")" : "; no fused multiply-add)");
  }
}

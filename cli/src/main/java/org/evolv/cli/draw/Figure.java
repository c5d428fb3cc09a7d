package org.evolv.cli.draw;

/**
 * A figure with its caption.
 *
 * @param name its file's name without the ending
 */
public record Figure(String name, String svg, String caption) {
  public String file() {
    return "figures/" + name + ".svg";
  }
}

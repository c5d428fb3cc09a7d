package org.evolv.cli.report;

/**
 * A figure with its caption.
 *
 * @param name its file's name without the ending
 */
record Figure(String name, String svg, String caption) {
  String file() {
    return "figures/" + name + ".svg";
  }
}

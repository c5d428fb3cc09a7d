package org.evolv.cli.edges;

/** The kinds of edge list, which a file's ending tells. */
public enum Form {
  TOPO("source target type", "1 for activation and 2 for repression"),
  SIF("source sign target", "1 or activates, and -1 or inhibits"),
  TABLE("source,target,sign", "+ for activation and - for repression");

  /** What a line holds, for messages. */
  final String line;

  /** How its signs are written, for messages. */
  final String signs;

  Form(String line, String signs) {
    this.line = line;
    this.signs = signs;
  }
}

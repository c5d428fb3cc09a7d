package org.evolv.bench.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The files of a git revision of this checkout. */
public final class Revision {
  /** The checkout has no such revision, or no history at all. */
  public static final class Missing extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    Missing(String revision) {
      super(
          "'" + revision + "' is not a revision of this checkout; 'git log --oneline' lists some");
    }
  }

  private Revision() {}

  /** Returns the checkout, which the launcher names. */
  public static Path root() {
    return Path.of(System.getProperty("evolv.root", "."));
  }

  /** Unpacks them into a scratch folder, and returns their root. */
  public static Path checkOut(String revision, Scratch scratch)
      throws IOException, InterruptedException {
    ChildProcess commit =
        ChildProcess.run(
            Map.of(),
            "git",
            "-C",
            root(),
            "rev-parse",
            "--verify",
            "--quiet",
            "--end-of-options",
            revision + "^{commit}");
    if (commit.status() != 0) {
      throw new Missing(revision);
    }
    Path tree = Files.createDirectory(scratch.folder().resolve("tree"));
    Path archive = scratch.folder().resolve("tree.tar");
    ChildProcess.require(
        Map.of(), "git", "-C", root(), "archive", "-o", archive, commit.output().strip());
    ChildProcess.require(Map.of(), "tar", "-xf", archive, "-C", tree);
    return tree;
  }
}

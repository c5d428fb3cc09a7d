package org.evolv.cli.console;

/** Tells whoever interrupts some work, until this is closed, that the finished part is saved. */
public final class Farewell implements AutoCloseable {
  private final Thread hook;

  /** Takes the units of the work, such as "starts". */
  public Farewell(Console console, String units) {
    hook =
        new Thread(
            () ->
                console.note(
                    "Interrupted. Finished " + units + " are saved; the same command resumes."));
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() {
    Runtime.getRuntime().removeShutdownHook(hook);
  }
}

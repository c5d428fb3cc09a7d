package org.evolv.cli.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.evolv.cli.text.BadInput;

/**
 * Keeps two processes off the same starts. A process locks its own shard's file, and then makes
 * sure that no shard of another split is locked. The system releases a lock however its process
 * ends. On a file system without locks the work goes on unguarded, with a warning.
 */
public final class ShardLock implements Closeable {
  private static final String ENDING = ".lock";

  /** Another process holds a lock for an instant while it checks it, so a refusal is retried. */
  private static final int ATTEMPTS = 5;

  /** Asks the file system for a lock, and returns whether it was free. */
  @FunctionalInterface
  interface Locks {
    boolean tryLock(FileChannel file, boolean shared) throws IOException;
  }

  private final FileChannel channel;

  private ShardLock(FileChannel channel) {
    this.channel = channel;
  }

  public static ShardLock take(Path journals, Shard shard, Consumer<String> warnings)
      throws IOException {
    return take(journals, shard, warnings, ShardLock::tryLock);
  }

  static ShardLock take(Path journals, Shard shard, Consumer<String> warnings, Locks locks)
      throws IOException {
    Files.createDirectories(journals);
    ShardLock lock =
        new ShardLock(
            FileChannel.open(
                shard.file(journals, ENDING), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    try {
      try {
        for (int attempt = 1; !locks.tryLock(lock.channel, false); attempt++) {
          if (attempt == ATTEMPTS) {
            throw busy(journals, shard);
          }
          LockSupport.parkNanos(50_000_000);
        }
      } catch (IOException noLocks) {
        warnings.accept(
            "the file system of "
                + journals.getParent()
                + " gives no locks ("
                + BadInput.reason(noLocks)
                + "), so evolv goes on without; see to it that no other process works on the same"
                + " shard, or on the whole run, meanwhile");
        return lock;
      }
      for (Shard other : Shard.withFiles(journals, ENDING)) {
        if (other.count() != shard.count()) {
          try (FileChannel theirs =
              FileChannel.open(other.file(journals, ENDING), StandardOpenOption.READ)) {
            if (!locks.tryLock(theirs, true)) {
              throw busy(journals, other);
            }
          }
        }
      }
      return lock;
    } catch (IOException | BadInput failure) {
      lock.close();
      throw failure;
    }
  }

  private static boolean tryLock(FileChannel file, boolean shared) throws IOException {
    try {
      return file.tryLock(0, Long.MAX_VALUE, shared) != null;
    } catch (OverlappingFileLockException heldHere) {
      return false;
    }
  }

  private static BadInput busy(Path journals, Shard shard) {
    return new BadInput(
        "another evolv process is working on "
            + (shard.equals(Shard.WHOLE) ? "" : "shard " + shard + " of ")
            + journals.getParent()
            + "; wait for it to end, or stop it");
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

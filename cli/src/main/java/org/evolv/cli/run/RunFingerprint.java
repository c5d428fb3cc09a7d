package org.evolv.cli.run;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.files.Records;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/**
 * Names the run that a derived file came from, as in {@code run-1a2b3c4d-600}: a checksum of the
 * settings that decide which starts become which solutions, and the starts that it had then.
 */
public record RunFingerprint(String checksum, int starts) {
  /** The column, or the key, that holds it. */
  public static final String COLUMN = "source";

  private static final Pattern TEXT = Pattern.compile("run-(\\p{XDigit}{8})-(\\d{1,9})");

  /** Names a run as it stands. */
  public static RunFingerprint of(Settings settings) {
    return new RunFingerprint(
        Records.checksum(
            JournalReader.protocol(settings)
                + SettingsFile.spell(
                    settings,
                    settings.get(Setting.TARGET).isNone() ? Setting.THRESHOLD : Setting.FIDELITY)),
        settings.get(Setting.STARTS));
  }

  /** Returns whether a text names this run, as it stands or before it was extended. */
  public boolean continues(String text) {
    Matcher parts = TEXT.matcher(text);
    return parts.matches()
        && parts.group(1).equals(checksum)
        && Integer.parseInt(parts.group(2)) <= starts;
  }

  @Override
  public String toString() {
    return "run-" + checksum + "-" + starts;
  }
}

package org.evolv.cli.run;

import java.lang.module.ModuleDescriptor.Version;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.evolv.cli.text.Text;

/**
 * Knows which versions send a start to the same optimum, and words the notices for a run that has
 * others.
 */
public final class SearchVersions {
  /** The first version with this one's search. A release that changes an end point raises it. */
  private static final String SINCE = "1.4.0";

  /** The first that counts the steady states of the paper's networks as this one does. */
  private static final String STATES_SINCE = "1.2.0";

  private SearchVersions() {}

  private static boolean isOther(String version) {
    return isOutside(SINCE, version);
  }

  /** Returns whether a version may count the steady states of the paper's networks otherwise. */
  static boolean countsOtherStates(String version) {
    return isOutside(STATES_SINCE, version);
  }

  /** Nothing is known of a later version, so it counts as another. */
  private static boolean isOutside(String since, String version) {
    String release = Provenance.release();
    try {
      return !version.equals(release)
          && (Version.parse(version).compareTo(Version.parse(since)) < 0
              || Version.parse(version).compareTo(Version.parse(release)) > 0);
    } catch (IllegalArgumentException notAVersion) {
      return true;
    }
  }

  /** Names those of some versions that have another search method, if any has. */
  private static Optional<String> others(Collection<String> versions) {
    List<String> others =
        versions.stream().filter(SearchVersions::isOther).distinct().sorted().toList();
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of("evolv " + String.join(" and ", others));
  }

  /** The notice before this version adds starts to a run in which some versions took part. */
  static Optional<String> beforeAdding(Collection<String> versions, int starts) {
    return others(versions)
        .map(
            others ->
                "this run has been searched by "
                    + others
                    + ". Its finished starts stay as they are. The "
                    + Text.count(starts, "start")
                    + " to come will be from another search method, that of evolv "
                    + Provenance.release()
                    + ", which can reach other, equally valid optima");
  }

  /** The notice before this version repeats a search of which only the solutions are left. */
  static Optional<String> beforeRepeating(Collection<String> versions) {
    return others(versions)
        .map(
            others ->
                "the journal is missing, so the starts of "
                    + others
                    + " are searched again, and by another search method, which can reach other"
                    + " optima. A copy of the solutions is kept if any changes");
  }

  /** The notice for a whole search, if it has starts both of this method and of another. */
  static Optional<String> ofMixture(Map<String, Integer> startsByVersion) {
    if (startsByVersion.keySet().stream().map(SearchVersions::isOther).distinct().count() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        "the starts come from different search methods: "
            + startsByVersion.entrySet().stream()
                .map(ran -> Text.whole(ran.getValue()) + " from evolv " + ran.getKey())
                .collect(Collectors.joining(", "))
            + "; all are valid, but no one version would repeat them");
  }

  /** Returns what a report must say if repeating its search here would give other solutions. */
  public static Optional<String> forReport(Search search) {
    return others(search.provenance().stream().map(ran -> ran.getValue().version()).toList())
        .map(
            others ->
                "The starts of "
                    + others
                    + " come from another search method than that of evolv "
                    + Provenance.release()
                    + ", which computed the results on this page from their parameters. Repeated"
                    + " with it, they can reach other, equally valid optima.");
  }
}

package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

class BrowserTest {
  @TempDir Path folder;

  private static Optional<File> installed(String... names) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(directory -> Arrays.stream(names).map(name -> new File(directory, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  private static ChromeDriver browser() {
    Optional<File> binary = installed("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = installed("chromedriver");
    if (binary.isEmpty() || driver.isEmpty()) {
      assertThat(Boolean.getBoolean("evolv.requireBrowser"))
          .as("a browser is required, but none is installed")
          .isFalse();
      System.err.println(
          "Skipping the report's browser test: install chromium and chromedriver to run it.");
    }
    assumeTrue(binary.isPresent() && driver.isPresent(), "Chromium or its driver is not installed");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(binary.orElseThrow())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--window-size=1200,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(driver.orElseThrow()).build(),
        options);
  }

  /** Returns the ticks in the explorer's plots that overlap a title or leave their plot. */
  private static Object collisions(ChromeDriver page) {
    return page.executeScript(
        """
        return [...document.querySelectorAll('#density svg, #subsampling svg, #distributions svg')]
          .flatMap((svg) => {
            const titles = [...svg.querySelectorAll(':scope > text')];
            return [...svg.querySelectorAll('.tick text')].filter((tick) => {
              const a = tick.getBoundingClientRect();
              return a.left < svg.getBoundingClientRect().left || titles.some((title) => {
                const b = title.getBoundingClientRect();
                return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
              });
            }).map((tick) => tick.textContent);
          });
        """);
  }

  @Test
  void theExplorerShowsEachCircuitsOwnParametersAndInputs() {
    ChromeDriver page = browser();
    try {
      Path sixGenes = CircuitAnswersTest.CIRCUITS.resolve("six-genes.toml");
      Invocation.of(
              "reproduce --starts 2 --threshold 0.1 --circuit",
              CircuitAnswersTest.TOGGLE,
              "--circuit",
              sixGenes,
              "--out",
              folder)
          .succeeds();
      page.get(folder.resolve("report.html").toUri().toString());
      for (List<?> circuit : List.of(List.of("toggle", 4, 11), List.of("six-genes", 16, 24))) {
        page.findElement(By.xpath("//table[@id='networks']//button[.='" + circuit.get(0) + "']"))
            .click();
        assertThat(page.findElements(By.cssSelector("#distributions path[stroke-width]")).size())
            .isEqualTo(circuit.get(1));
        assertThat(page.findElements(By.cssSelector("#parameters dd")).size())
            .isEqualTo(circuit.get(2));
        assertThat(collisions(page)).isEqualTo(List.of());
      }
      assertThat(page.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    } finally {
      page.quit();
    }
  }

  private static List<String> cells(ChromeDriver page, int column) {
    return page.findElements(By.cssSelector("#topologies td:nth-child(" + column + ")")).stream()
        .map(WebElement::getText)
        .toList();
  }

  @Test
  void aScreensTableSortsAndFiltersAndKeepsNamesAsText() throws IOException {
    String odd = "</script><b>";
    Path pattern =
        Files.writeString(
            folder.resolve("p.toml"),
            "edges = ['A -? G', 'A ?? A', 'G ?? G', 'G ?| A', '%s -? A']\nreporter = 'G'\ninducers = ['A']"
                .formatted(odd));
    Path out = folder.resolve("s");
    ChromeDriver page = browser();
    try {
      Invocation.of("screen --starts 2 --top 1 --top-starts 2", pattern, "--out", out).succeeds();
      List<String> all =
          Table.readOther(out.resolve("screen.csv")).rows().stream()
              .map(row -> row.get("topology"))
              .toList();
      page.get(out.resolve("report.html").toUri().toString());
      assertThat(cells(page, 2)).isEqualTo(all.subList(0, 50));
      page.findElement(By.id("more")).click();
      assertThat(cells(page, 1)).hasSize(2 * 3 * 3 * 2 * 2);
      page.findElement(By.xpath("//option[.='A -| A']")).click();
      page.findElement(By.xpath("//label[starts-with(., 'G to G')]//option[.='absent']")).click();
      assertThat(cells(page, 2))
          .hasSize(8)
          .isEqualTo(
              all.stream()
                  .filter(edges -> edges.contains("A -| A") && !edges.matches(".*G -. G.*"))
                  .toList());
      WebElement edges = page.findElement(By.xpath("//th/button[.='edges']"));
      edges.click();
      assertThat(cells(page, 4)).isSorted().contains("3", "4");
      edges.click();
      assertThat(cells(page, 4)).isSortedAccordingTo(Comparator.reverseOrder());
      assertThat(page.executeScript("return performance.getEntriesByType('resource').length"))
          .isEqualTo(0L);
      assertThat(page.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    } finally {
      page.quit();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20})
  void theExplorerWorksWithoutConsoleErrorsOrRequests(int starts) {
    ChromeDriver page = browser();
    try {
      Invocation.of(
              "reproduce --networks A+A-B+C,B-A-B-C,C-A-B-C,C+A+B+C --starts " + starts,
              "--out",
              folder)
          .succeeds();
      page.get(folder.resolve("report.html").toUri().toString());
      assertThat(page.findElements(By.cssSelector("#claims tbody tr"))).hasSize(15);
      page.findElement(By.xpath("//table[@id='networks']//button[.='solutions']")).click();
      assertThat(
              page.findElements(By.cssSelector("#networks tbody td:nth-child(2)")).stream()
                  .map(cell -> Integer.parseInt(cell.getText()))
                  .toList())
          .hasSize(4)
          .isSorted();
      for (WebElement name : page.findElements(By.cssSelector("#networks tbody button"))) {
        name.click();
        assertThat(page.findElement(By.id("network-name")).getText()).startsWith(name.getText());
        assertThat(collisions(page)).isEqualTo(List.of());
        Table own = Table.read(folder.resolve("networks.csv")).where("network", name.getText());
        for (double error : own.numbers("E_error")) {
          assertThat(page.findElement(By.id("network-estimate")).getText())
              .contains(Double.isNaN(error) ? "E" : "± " + Text.fixed(error, 3) + " (jackknife");
        }
      }
      assertThat(page.findElements(By.cssSelector("#functions i"))).isNotEmpty();
      assertThat(page.findElement(By.cssSelector("#functions p")).getText().split(" < ", -1))
          .containsExactlyInAnyOrder("none", "A", "B", "C", "A+B", "A+C", "B+C", "A+B+C");
      assertThat(page.findElements(By.cssSelector("#networks thead th")))
          .extracting(heading -> heading.getDomProperty("textContent"))
          .containsSequence("E", "E_error");
      assertThat(page.findElements(By.cssSelector("#density rect")).isEmpty())
          .isEqualTo(starts == 1);
      assertThat(page.findElement(By.id("density")).getText())
          .contains(starts == 1 ? "A pair needs two" : "Δf (half the squared rank distance)");
      assertThat(page.findElements(By.cssSelector("#subsampling circle")).isEmpty())
          .isEqualTo(starts == 1);
      WebElement last = page.findElement(By.cssSelector("#solution option:last-child"));
      String first = page.findElement(By.id("solution-facts")).getText();
      last.click();
      assertThat(page.findElement(By.id("solution-facts")).getText().equals(first))
          .isEqualTo(starts == 1);
      assertThat(page.findElement(By.id("solution-facts")).getText())
          .contains(last.getText().replaceAll(".*: |,.*", ""));
      assertThat(page.findElements(By.cssSelector("#distributions path[stroke-width]"))).hasSize(8);
      assertThat(page.findElements(By.cssSelector("#parameters dd"))).hasSize(15);
      assertThat(page.executeScript("return performance.getEntriesByType('resource').length"))
          .isEqualTo(0L);
      assertThat(page.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    } finally {
      page.quit();
    }
  }
}

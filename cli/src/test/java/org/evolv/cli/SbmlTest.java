package org.evolv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.evolv.cli.Invocation.POINTS;
import static org.evolv.cli.Invocation.REFERENCE;

import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.stream.XMLInputFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.xml.stax.SBMLReader;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Reads exported models with JSBML. */
class SbmlTest {
  private static final List<String> GENES = List.of("A", "B", "C", "G");

  @TempDir Path folder;

  static Model read(Map<String, String> row) throws Exception {
    // JSBML's own XML parser needs an older Stax2 than the workbook reader brings.
    try (InputStream in = Files.newInputStream(Path.of(row.get("sbml_file")))) {
      return new SBMLReader()
          .readSBML(XMLInputFactory.newDefaultFactory().createXMLEventReader(in))
          .getModel();
    }
  }

  private static double value(ASTNode node, Map<String, Double> values) {
    ToDoubleFunction<Integer> child = index -> value(node.getChild(index), values);
    assertThat(node.isSetUnits()).as("units on a number").isFalse();
    if (node.isName()) {
      return values.get(node.getName());
    } else if (node.isNumber()) {
      return node.getReal();
    } else if (node.getType() == ASTNode.Type.TIMES) {
      return IntStream.range(0, node.getChildCount())
          .boxed()
          .mapToDouble(child)
          .reduce(1, (a, b) -> a * b);
    }
    assertThat(node.getChildCount()).isEqualTo(2);
    double left = child.applyAsDouble(0);
    double right = child.applyAsDouble(1);
    return switch (node.getType()) {
      case PLUS -> left + right;
      case MINUS -> left - right;
      case DIVIDE -> left / right;
      case POWER, FUNCTION_POWER -> Math.pow(left, right);
      default -> throw new AssertionError(node.getType());
    };
  }

  @Test
  void everyNetworkStartsAtWholeMoleculesAndBalancesAtTheOraclesMeans() throws Exception {
    Map<String, Map<String, String>> points = new HashMap<>();
    for (Map<String, String> row :
        Invocation.of("export", REFERENCE.resolve("responses.csv"), "--out", folder).rows()) {
      if (row.get("bistable_states").equals("0")) {
        points.putIfAbsent(row.get("network"), row);
      }
    }
    assertThat(points).hasSize(24);
    for (Map<String, String> row : points.values()) {
      Model model = read(row);
      assertThat(model.getReactionCount()).isEqualTo(8);
      Map<String, Double> values = new HashMap<>();
      model.getListOfParameters().forEach(known -> values.put(known.getId(), known.getValue()));
      NodeList notes =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new File(row.get("sbml_file")))
              .getElementsByTagName("td");
      List<String> columns =
          List.of("input", "inducer_A", "inducer_B", "inducer_C", "A", "B", "C", "G");
      for (int input = 0; input < 8; input++) {
        for (int i = 0; i < columns.size(); i++) {
          values.put(columns.get(i), Double.valueOf(notes.item(8 * input + i).getTextContent()));
        }
        assertThat(values.get("G"))
            .isCloseTo(Double.valueOf(row.get("mean_" + (input + 1))), withinPercentage(1e-5));
        for (String gene : GENES) {
          assertThat(value(model.getReaction("make_" + gene).getKineticLaw().getMath(), values))
              .isCloseTo(
                  value(model.getReaction("decay_" + gene).getKineticLaw().getMath(), values),
                  withinPercentage(1e-7));
          Species species = model.getSpecies(gene);
          if (input == 0) {
            assertThat(species.getInitialAmount()).isEqualTo(Math.rint(values.get(gene)));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("org.evolv.cli.CircuitAnswersTest#circuits")
  void aCircuitBalancesInEveryStateThatTheOracleCounts(Path circuit) throws Exception {
    for (Map<String, String> row :
        Invocation.of(
                "export",
                CircuitAnswersTest.answers(circuit),
                "--circuit",
                circuit,
                "--out",
                folder)
            .rows()
            .subList(0, 8)) {
      Model model = read(row);
      Map<String, Double> values = new HashMap<>();
      model.getListOfParameters().forEach(known -> values.put(known.getId(), known.getValue()));
      Document notes =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new File(row.get("sbml_file")));
      NodeList columns = notes.getElementsByTagName("th");
      NodeList cells = notes.getElementsByTagName("td");
      int states =
          Arrays.stream(row.get("stable_states").split(" ", -1)).mapToInt(Integer::parseInt).sum();
      assertThat(cells.getLength()).isEqualTo(states * columns.getLength());
      for (int at = 0; at < cells.getLength(); ) {
        for (int column = 0; column < columns.getLength(); column++) {
          values.put(
              columns.item(column).getTextContent(),
              Double.valueOf(cells.item(at++).getTextContent()));
        }
        for (Species gene : model.getListOfSpecies()) {
          assertThat(
                  value(
                      model.getReaction("make_" + gene.getId()).getKineticLaw().getMath(), values))
              .isCloseTo(
                  value(
                      model.getReaction("decay_" + gene.getId()).getKineticLaw().getMath(), values),
                  withinPercentage(1e-5));
        }
      }
    }
  }

  @Test
  void aModelOfTheSecondReleaseIsKeptInSilenceAndItsIdsRemain() throws Exception {
    String released = Files.readString(Path.of("src/test/resources/release-2-model.xml"));
    Path file = Files.writeString(folder.resolve("0001_C-A-B-C.xml"), released);
    assertThat(Invocation.of("export", POINTS, "--out", folder).succeeds().err()).isEmpty();
    assertThat(file).hasContent(released);
    Invocation.of("export", POINTS, "--out", folder.resolve("new")).succeeds();
    assertThat(folder.resolve("new").resolve(file.getFileName()))
        .content()
        .contains(
            Pattern.compile("<\\w+ id=\"\\w+\"")
                .matcher(released)
                .results()
                .map(MatchResult::group)
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "<divide/>, <times/>",
    "'id=\"aB\" value=\"', 'id=\"aB\" value=\"1'",
    "'present\" value=\"0', 'present\" value=\"1'",
    "'initialAmount=\"', 'initialAmount=\"1'",
    "'initialAmount=\"', 'initialAmount=\"x'",
    "<tr><td>8, <tr><td>9",
    "repressilator (C-A-B-C), C-A-B-C"
  })
  void anEditedModelOfTheSecondReleaseIsNotTakenForTheRows(String was, String is) throws Exception {
    String edited =
        Files.readString(Path.of("src/test/resources/release-2-model.xml")).replace(was, is);
    Path file = Files.writeString(folder.resolve("0001_C-A-B-C.xml"), edited);
    Invocation.of("export", POINTS, "--out", folder).isRefused("would be overwritten");
    assertThat(file).hasContent(edited);
  }

  private Model exportTemplate(Path circuit) throws Exception {
    byte[] point =
        Invocation.of("networks --template --circuit", circuit).succeeds().out().getBytes(UTF_8);
    return read(
        Invocation.fed(point, "export - --circuit", circuit, "--out", folder).rows().get(0));
  }

  @Test
  void pythonsKeywordsAreRenamedAndKeptAsNames() throws Exception {
    Model model = exportTemplate(SavedTablesTest.FAULTS.resolve("keywords.toml"));
    assertThat(model.getListOfSpecies())
        .extracting(gene -> gene.getName() + " " + gene.getId())
        .containsExactly("for for_2", "def def_2", "GFP GFP");
  }

  @ParameterizedTest
  @CsvSource({
    "None, None_2",
    "await, await_2",
    "from, from_2",
    "Pi, Pi_2",
    "TIME, TIME_2",
    "NotANumber, NotANumber_2",
    "EmptySet, EmptySet_2",
    "Def, Def",
    "E, E"
  })
  void anIdIsRenamedOnlyIfAReaderWouldMistakeIt(String gene, String id) throws Exception {
    Path circuit =
        Files.writeString(
            folder.resolve("named.toml"),
            "edges = ['%s -| GFP']\nreporter = 'GFP'\ninducers = ['%s']".formatted(gene, gene));
    assertThat(exportTemplate(circuit).getSpecies(0).getId()).isEqualTo(id);
  }

  @Test
  void aRowsNameIsTextInTheModelAndNoPartOfTheFileName() throws Exception {
    String name = "../<b>Müller</b> & 'λ' {{a0}} ]]>";
    byte[] table =
        Files.readString(POINTS).replace("repressilator", name + "\u0001x").getBytes(UTF_8);
    Map<String, String> row = Invocation.fed(table, "export - --out", folder).rows().get(0);
    assertThat(row).containsEntry("sbml_file", folder.resolve("0001_C-A-B-C.xml").toString());
    assertThat(read(row).getName()).isEqualTo(name + " x (C-A-B-C)");
  }

  @Test
  void aRowWithoutANameIsCalledAfterItsIdOrItsNetwork() throws Exception {
    for (List<String> file :
        List.of(List.of("ids", "1047 (C-A-B-C)"), List.of("clean", "C-A-B-C"))) {
      Path table = SavedTablesTest.FAULTS.resolve(file.get(0) + ".csv");
      Invocation export = Invocation.of("export", table, "--out", folder.resolve(file.get(0)));
      assertThat(read(export.rows().get(0)).getName()).isEqualTo(file.get(1));
    }
  }
}

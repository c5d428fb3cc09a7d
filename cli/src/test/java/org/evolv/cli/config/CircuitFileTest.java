package org.evolv.cli.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.circuit.Circuit;
import org.evolv.cli.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CircuitFileTest {
  private static final Circuit EXPECTED =
      Circuit.named("c")
          .represses("ZEB", "miR-200")
          .represses("miR-200", "ZEB")
          .activates("SNAIL", "ZEB")
          .reporter("ZEB")
          .inducers("SNAIL")
          .build();
  private static final Roles FLAGS =
      new Roles(
          Optional.of(new Roles.Given<>("", "ZEB")),
          Optional.of(new Roles.Given<>("", List.of("SNAIL"))),
          Optional.empty(),
          Optional.empty());

  private final List<String> warnings = new ArrayList<>();

  private Circuit read(String ending, String text, Roles flags) throws IOException {
    Path folder = Files.createTempDirectory("circuit");
    Path file = Files.write(folder.resolve("c." + ending), text.getBytes(UTF_8));
    try {
      return CircuitFile.read(file, flags, warnings::add);
    } finally {
      Files.delete(file);
      Files.delete(folder);
    }
  }

  static List<List<String>> forms() {
    return List.of(
        List.of("topo", "Source Target Type\nZEB miR-200 2\nmiR-200 ZEB 2\nSNAIL ZEB 1\n"),
        List.of(
            "tpo", "\ufeffZEB \tmiR-200\t2\r\n\n# note\nmiR-200  ZEB 2.0 # note\nSNAIL\tZEB\t1"),
        List.of("TOPO", "Quelle;Ziel;Type\nZEB;miR-200;2\nmiR-200;ZEB;2\nSNAIL;ZEB;1\n"),
        List.of("sif", "ZEB -1 miR-200\nmiR-200 inhibits ZEB\nSNAIL activates ZEB\n"),
        List.of("csv", "ZEB,miR-200,-\nmiR-200,ZEB,\u2212\nSNAIL,ZEB,'+\n"),
        List.of(
            "csv",
            """
            My circuit

            ;Effect;Target;Regulator;Paper
            0;represses;miR-200;ZEB;1
            1;Inhibition;ZEB;miR-200;
            2;up;ZEB;SNAIL;a, b
            """),
        List.of("csv", ",TF,gene,mor\n0,ZEB,miR-200,-1\n1,miR-200,ZEB,-1\n2,SNAIL,ZEB,1\n"),
        List.of("sif", "source sign target\nZEB -1 miR-200\nmiR-200 -1 ZEB\nSNAIL 1 ZEB\n"),
        List.of("tsv", "from\tto\tsign\nZEB\tmiR-200\t-1\n\"miR-200\"\tZEB\t-1\nSNAIL\tZEB\t+1\n"),
        List.of("csv", "Target,Source,Arrow\nmiR-200,ZEB,-\nZEB,miR-200,-\nZEB,SNAIL,+\n"),
        List.of("csv", "node1,node2,sign,hill\nZEB,miR-200,-,2\nmiR-200,ZEB,-,\nSNAIL,ZEB,+,2.0\n"),
        List.of(
            "toml",
            "edges = ['ZEB -| miR-200', 'miR-200-|ZEB ^2', 'SNAIL → ZEB']\nreporter = 'SNAIL'"));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheSameCircuit(List<String> form) throws IOException {
    assertThat(read(form.get(0), form.get(1), FLAGS)).isEqualTo(EXPECTED);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "topo @ S T Y/A B 2.0/B A -0.5 @ line 3: '-0.5' is a weight",
        "topo @ A B 1/B A 4 @ line 2: type 4 is one of sRACIPE's",
        "topo @ A B 1/A B 2 @ line 2: 'A -| B' is given with both signs",
        "topo @ A B l/B A 1 @ line 1: 'l' is not a sign",
        "topo @ A B/B A 1 @ line 1: 'A B' is not an edge",
        "topo @ A B 1/B A 1 0.3 @ line 2: 'B A 1 0.3' is not an edge",
        "topo @ a_b c 1/a b_c 1 @ line 2: 'a_b -> c' and 'a -> b_c' would share the parameter"
            + " K_a_b_c",
        "topo @ Source Target Type @ has no edges",
        "topo @ A B 1 @ needs a reporter, as in --reporter GENE, and one to four inducers, as in"
            + " --inducers A,B; the genes are A, B",
        "sif @ A 1 B/B pp A @ line 2: 'pp' is not a sign",
        "sif @ A 1 B 0.5 @ line 1: '0.5' is a weight",
        "topo @ Source Target Type/X Y/A B 1 @ line 2: 'X Y' is not an edge",
        "csv @ source,target,is_directed,is_curated,is_new/A,B,1,1,1 @ line 1: none of the columns",
        "csv @ organ,gene_a,target,effect/1,A,B,+ @ is known to hold the source",
        "csv @ TF,TF_id,partner,effect/A,7,B,+ @ is known to hold the target",
        "sif @ target sign source/B 1 A @ line 1: a line of a .sif is 'source sign target'",
        "sif @ A 2 B @ line 1: '2' is a weight",
        "csv @ A,B,-1/B,A,2 @ line 2: '2' is a weight",
        "toml @ edges = [/\"A -> B\",/\"B => A\"] @ line 3: 'B => A' is not one edge",
        "toml @ <sbml level=\"3\"> @ is in the SBML format",
        "toml @ edges = [\"A -> B ^9\"] @ line 1: a Hill exponent must be from 1 to 8",
        "toml @ edges = [\"A -> B ^x\"] @ must be a number",
        "toml @ edges = [\"A -> B\"]/reporter = \"C\" @ line 2: the reporter 'C' is in no edge; the"
            + " genes are A, B",
        "toml @ edges = [\"A -> B\"]/inducer = \"A\" @ line 2: unknown key 'inducer'; did you mean"
            + " 'inducers'?"
      })
  void aFaultIsNamedWithItsLine(String ending, String lines, String message) {
    assertThatThrownBy(() -> read(ending, lines.replace('/', '\n'), Roles.NONE))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLimitIsNamedAtTheLineThatPassesIt() {
    String chain =
        IntStream.range(0, 40)
            .mapToObj(j -> "g" + j + " g" + (j + 1) + " 1\n")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> read("topo", chain, FLAGS))
        .hasMessageContaining("line 32: 'g32' passes the limit of 32 genes");
    String dense =
        IntStream.range(0, 169)
            .mapToObj(k -> "g" + k / 13 + " g" + k % 13 + " 1\n")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> read("topo", dense, FLAGS))
        .hasMessageContainingAll("line 161", "160 edges");
  }

  @Test
  void aNameThatMayBeNoGeneIsWarnedOf() throws IOException {
    read("csv", "SNAIL,ZEB,+\nSNAIL,ZEB;X,+\n46299,ZEB,-\n", FLAGS);
    assertThat(String.join("\n", warnings))
        .contains("'ZEB;X' is taken as one gene, though it names others", "'46299'");
  }

  @Test
  void anEdgeApartFromTheReporterAndANegatedGeneAreWarnedOf() throws IOException {
    read("csv", "X,Y,+\nSNAIL,ZEB,+\nY,SNAIL,-\n", FLAGS);
    assertThat(warnings).isEmpty();
    read("csv", "SNAIL,ZEB,+\n!SNAIL,ZEB,+\nZEB.,X,-\n", FLAGS);
    assertThat(String.join("\n", warnings))
        .contains(
            "line 3: the edge from 'ZEB.' to 'X' is not connected to the reporter",
            "line 2: '!SNAIL' is taken as a gene");
  }

  @Test
  void aRepeatedEdgeAnIdleInducerAndTwoSpellingsAreWarnedOf() throws IOException {
    assertThat(read("sif", "ZEB 1 SNAIL zeb\nZEB 1 SNAIL\n", FLAGS).edges()).hasSize(2);
    assertThat(String.join("\n", warnings))
        .contains("line 2: 'ZEB -> SNAIL' is given again", "SNAIL cannot reach", "'ZEB' and 'zeb'");
  }

  @Test
  void aLineOrAColumnThatIsPassedOverIsWarnedOf() throws IOException {
    assertThat(read("sif", "X pp Y\nSNAIL 1 ZEB\n", FLAGS).edges()).hasSize(1);
    assertThat(read("csv", "SNAIL,ZEB,+,3\n", FLAGS).edges().get(0).hill()).isEqualTo(2);
    assertThat(String.join("\n", warnings))
        .contains("line 1: 'X pp Y' is no edge", "column 4 is not used");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "source,target,sign,nH/SNAIL,ZEB,+,4 @ column 4 is not used",
        "n,source,target,sign/4,SNAIL,ZEB,+ @ column 1 is not used",
        "source,target,weight,type/SNAIL,ZEB,-1,1 @ column 3 is not used",
        "A,B,inhbits/SNAIL,ZEB,+ @ line 1: 'A B inhbits' is no edge"
      })
  void whatMayHaveBeenMeantIsNotDroppedInSilence(String lines, String warning) throws IOException {
    assertThat(read("csv", lines.replace('/', '\n'), FLAGS).edges()).hasSize(1);
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @Property(seed = "47", tries = 1500)
  void aDamagedFileIsReadOrRefusedAndWhatIsReadSurvivesBeingSaved(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    List<String> form = forms().get(random.nextInt(forms().size()));
    List<String> pieces =
        List.of(
            "\n", "\r", "\t", " ", ",", ";", "\"", "'", "#", "^", "^2", "->", " -| ", "-", "1", "2",
            "=", "[", "]", "\\", "κ", "\0", "1e999", "\u00a0", "");
    StringBuilder text = new StringBuilder(form.get(1));
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(2), pieces.get(random.nextInt(pieces.size())));
    }
    Circuit circuit;
    try {
      circuit = read(form.get(0), text.toString(), FLAGS);
    } catch (BadInput refused) {
      assertThat(refused.getMessage()).containsPattern("c\\.\\w+|is in no edge");
      return;
    }
    assertThat(
            read(
                "toml", CircuitToml.write(circuit, false, new TomlWriter()).toString(), Roles.NONE))
        .isEqualTo(circuit);
  }
}

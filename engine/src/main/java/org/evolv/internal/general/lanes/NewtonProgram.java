package org.evolv.internal.general.lanes;

import java.util.Arrays;
import org.evolv.internal.general.plan.Gate;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.general.plan.RecordedKinetics;
import org.evolv.internal.tape.Program;
import org.evolv.internal.tape.RecordedLu;
import org.evolv.internal.tape.Tape;

/**
 * One step of Newton's method on the cut genes' levels x. In the words of {@link BoxProgram}, with
 * A = diag(T / x) M, the next levels are x (1 + z), where (1 − A) z = T / x − 1.
 */
final class NewtonProgram {
  final RecordedKinetics kinetics;
  final Program program;

  /** By cut gene. */
  final int[] levels;

  final int[] next;

  /** The sum of the squares of z, and the determinant of 1 − A. */
  final int squaredStep;

  final int determinant;

  NewtonProgram(Plan plan) {
    kinetics = new RecordedKinetics(plan);
    Tape tape = kinetics.tape;
    int k = plan.cut.length;
    levels = tape.inputs(k);
    Gate.Recorded[] gates = kinetics.gates(kinetics.atCut(levels), level -> level);
    int[][] tangents = new int[plan.genes][k];
    for (int c = 0; c < k; c++) {
      tangents[plan.cut[c]][c] = Tape.ONE;
    }
    for (int j : plan.rest) {
      tangents[j] = chain(plan, j, gates[j], tangents);
    }
    int[][] matrix = new int[k][k];
    int[] residual = new int[k];
    for (int r = 0; r < k; r++) {
      int gene = plan.cut[r];
      int pull = tape.over(gates[gene].level(), levels[r]);
      int[] row = chain(plan, gene, gates[gene], tangents);
      for (int c = 0; c < k; c++) {
        matrix[r][c] = tape.minus(r == c ? Tape.ONE : Tape.ZERO, pull, row[c]);
      }
      residual[r] = tape.subtract(pull, Tape.ONE);
    }
    RecordedLu factors = RecordedLu.of(tape, matrix);
    int[] z = factors.solve(residual);
    next = new int[k];
    Arrays.setAll(next, c -> tape.plus(levels[c], levels[c], z[c]));
    squaredStep = Arrays.stream(z).reduce(Tape.ZERO, (sum, step) -> tape.plus(sum, step, step));
    determinant = factors.determinant();
    program = tape.compile(next, new int[] {squaredStep, determinant});
  }

  private int[] chain(Plan plan, int gene, Gate.Recorded gate, int[][] tangents) {
    int[] row = new int[plan.cut.length];
    for (int e = plan.firstEdge[gene]; e < plan.firstEdge[gene + 1]; e++) {
      int elasticity = Gate.elasticity(kinetics.tape, plan, e, gate);
      for (int c = 0; c < row.length; c++) {
        row[c] = kinetics.tape.plus(row[c], elasticity, tangents[plan.source[e]][c]);
      }
    }
    return row;
  }
}

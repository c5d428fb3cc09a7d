package org.evolv.internal.tape;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.BitSet;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.VectorWidth;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Writes a stretch of a program as one loop over the lanes, with the arithmetic of {@link
 * VectorRunner}. A row is read at most once, and written only if something beyond the loop reads
 * it.
 */
final class LoopWriter {
  private static final String API = "jdk/incubator/vector/";
  private static final String DOUBLES = API + "DoubleVector";
  private static final String RESULT = ")L" + DOUBLES + ";";
  private static final String VECTOR = "L" + API + "Vector;";
  private static final String SPECIES = "L" + API + "VectorSpecies;";
  private static final String MASK = "L" + API + "VectorMask;";
  private static final String LONGS = API + "LongVector";
  private static final String OPERATOR = "L" + API + "VectorOperators$";
  private static final String COMPARISON = OPERATOR + "Comparison;";

  /** The local variables: the rows, the number of lanes, the present lane, and a vector per row. */
  private static final int ROWS = 0;

  private static final int END = 1;
  private static final int LANE = 2;
  private static final int VECTORS = 3;

  private final Program program;
  private final Operation[] operations;
  private final MethodVisitor method;

  /** The rows whose variables are set. */
  private final BitSet held = new BitSet();

  LoopWriter(Program program, Operation[] operations, MethodVisitor method) {
    this.program = program;
    this.operations = operations;
    this.method = method;
  }

  /** Writes the loop over some instructions, for vectors of this many lanes. */
  void write(int from, int to, int width) {
    Label loop = new Label();
    Label end = new Label();
    method.visitInsn(ICONST_0);
    method.visitVarInsn(ISTORE, LANE);
    method.visitLabel(loop);
    method.visitVarInsn(ILOAD, LANE);
    method.visitVarInsn(ILOAD, END);
    method.visitJumpInsn(IF_ICMPEQ, end);
    for (int at = from; at < to; at++) {
      compute(operations[at], row(at, 1), row(at, 2), row(at, 3));
      int result = row(at, 0);
      method.visitVarInsn(ASTORE, VECTORS + result);
      held.set(result);
      if (isReadBeyond(at, to)) {
        method.visitVarInsn(ALOAD, VECTORS + result);
        pushPlace(result);
        method.visitMethodInsn(INVOKEVIRTUAL, DOUBLES, "intoArray", "([DI)V", false);
      }
    }
    method.visitIincInsn(LANE, width);
    method.visitJumpInsn(GOTO, loop);
    method.visitLabel(end);
  }

  private int row(int instruction, int place) {
    return program.code[instruction * Program.STRIDE + place];
  }

  /** Returns whether an instruction's result is an output, or is read from some place on. */
  private boolean isReadBeyond(int instruction, int place) {
    int result = row(instruction, 0);
    for (int at = instruction + 1; at < operations.length; at++) {
      if (at >= place && (row(at, 1) == result || row(at, 2) == result || row(at, 3) == result)) {
        return true;
      } else if (row(at, 0) == result) {
        return false;
      }
    }
    return program.outputRows.get(result);
  }

  /** Leaves an operation's result on the stack. */
  private void compute(Operation operation, int a, int b, int c) {
    switch (operation) {
      case ADD -> push(a).push(b).call("add", VECTOR);
      case SUBTRACT -> push(a).push(b).call("sub", VECTOR);
      case MULTIPLY -> push(a).push(b).call("mul", VECTOR);
      case DIVIDE -> push(a).push(b).call("div", VECTOR);
      case MIN -> push(a).push(b).call("min", VECTOR);
      case MAX -> push(a).push(b).call("max", VECTOR);
      case ABS -> push(a).call("abs", "");
      case SQRT -> push(a).call("sqrt", "");
      case ADD_PRODUCT -> push(a).addProduct(b, c);
      case SUBTRACT_PRODUCT -> push(a).call("mul", -1).addProduct(b, c);
      case DAMP -> push(a).push(b).push(c).call("mul", VECTOR).call("add", 1).call("div", VECTOR);
      case SATURATE -> {
        push(b).push(c).call("mul", VECTOR);
        method.visitInsn(DUP);
        call("add", 1).call("div", VECTOR).push(a).call("mul", VECTOR);
      }
      case SELECT -> {
        if (VectorWidth.MASKS) {
          select(a, b, c);
        } else {
          selectByBits(a, b, c);
        }
      }
      default -> throw new AssertionError(operation);
    }
  }

  private void select(int a, int b, int c) {
    push(c).push(b).push(a);
    method.visitFieldInsn(GETSTATIC, API + "VectorOperators", "GT", COMPARISON);
    method.visitInsn(DCONST_0);
    method.visitMethodInsn(
        INVOKEVIRTUAL, DOUBLES, "compare", "(" + COMPARISON + "D)" + MASK, false);
    call("blend", VECTOR + MASK);
  }

  private void selectByBits(int a, int b, int c) {
    pushBits(a).onBits("SUB", 1).pushBits(a).onBits("OR");
    pushBits(a).onBits("XOR", -1).onBits("ADD", VectorRunner.INFINITY + 1).onBits("OR");
    onBits("LSHR", 63).onBits("SUB", 1);
    pushBits(b).pushBits(c).onBits("XOR").onBits("AND").pushBits(c).onBits("XOR");
    method.visitMethodInsn(INVOKEVIRTUAL, LONGS, "reinterpretAsDoubles", "(" + RESULT, false);
  }

  private LoopWriter pushBits(int row) {
    push(row);
    method.visitMethodInsn(
        INVOKEVIRTUAL, DOUBLES, "reinterpretAsLongs", "()L" + LONGS + ";", false);
    return this;
  }

  /** Applies one of the API's operators to the two vectors of longs on the stack. */
  private LoopWriter onBits(String operator) {
    pushOperator(operator);
    method.visitInsn(SWAP);
    return lanewise(VECTOR);
  }

  private LoopWriter onBits(String operator, long constant) {
    pushOperator(operator);
    method.visitLdcInsn(constant);
    return lanewise("J");
  }

  private void pushOperator(String name) {
    String kind = name.equals("SUB") || name.equals("LSHR") ? "Binary;" : "Associative;";
    method.visitFieldInsn(GETSTATIC, API + "VectorOperators", name, OPERATOR + kind);
  }

  private LoopWriter lanewise(String argument) {
    String type = "(" + OPERATOR + "Binary;" + argument + ")L" + LONGS + ";";
    method.visitMethodInsn(INVOKEVIRTUAL, LONGS, "lanewise", type, false);
    return this;
  }

  /** Multiplies the top of the stack by b, and adds c. */
  private void addProduct(int b, int c) {
    if (Kernel.FUSED) {
      push(b).push(c).call("fma", VECTOR + VECTOR);
    } else {
      push(b).call("mul", VECTOR).push(c).call("add", VECTOR);
    }
  }

  private LoopWriter push(int row) {
    if (!held.get(row)) {
      held.set(row);
      method.visitFieldInsn(GETSTATIC, "org/evolv/internal/simd/VectorWidth", "DOUBLES", SPECIES);
      pushPlace(row);
      method.visitMethodInsn(
          INVOKESTATIC, DOUBLES, "fromArray", "(" + SPECIES + "[DI" + RESULT, false);
      method.visitVarInsn(ASTORE, VECTORS + row);
    }
    method.visitVarInsn(ALOAD, VECTORS + row);
    return this;
  }

  private void pushPlace(int row) {
    method.visitVarInsn(ALOAD, ROWS);
    method.visitLdcInsn(row);
    method.visitInsn(AALOAD);
    method.visitVarInsn(ILOAD, LANE);
  }

  private LoopWriter call(String name, String arguments) {
    method.visitMethodInsn(INVOKEVIRTUAL, DOUBLES, name, "(" + arguments + RESULT, false);
    return this;
  }

  private LoopWriter call(String name, double constant) {
    method.visitLdcInsn(constant);
    return call(name, "D");
  }
}

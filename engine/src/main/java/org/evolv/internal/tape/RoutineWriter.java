package org.evolv.internal.tape;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;
import org.evolv.internal.simd.VectorWidth;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes a program as a class of straight vector code. It has a method for each stretch of plain
 * arithmetic, and leaves exp and log to {@link Lanes}.
 */
final class RoutineWriter {
  /** The launcher's options for {@link VectorRunner} cover a name that begins as its own does. */
  private static final String NAME = "org/evolv/internal/tape/VectorRunner$Straight";

  private static final String LANES = Type.getInternalName(Lanes.class);

  /**
   * Instructions per method. Longer methods run no faster, and may pass C2's limits. Without masks
   * a selection is many operations.
   */
  private static final int LONGEST = VectorWidth.MASKS ? 50 : 5;

  private final Program program;
  private final Kernel kernel;
  private final Operation[] operations;
  private final ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);

  private RoutineWriter(Program program, Kernel kernel) {
    this.kernel = kernel;
    this.program = program;
    operations = new Operation[program.length()];
    for (int run = 0, from = 0; run < program.ends.length; from = program.ends[run++]) {
      Arrays.fill(
          operations,
          from / Program.STRIDE,
          program.ends[run] / Program.STRIDE,
          program.operations[run]);
    }
  }

  static Routine write(Program program, Kernel kernel) {
    try {
      return (Routine)
          MethodHandles.lookup()
              .defineHiddenClass(new RoutineWriter(program, kernel).bytes(), true)
              .lookupClass()
              .getConstructor()
              .newInstance();
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("a routine cannot be made", impossible);
    }
  }

  private byte[] bytes() {
    String[] interfaces = {Type.getInternalName(Routine.class)};
    type.visit(V17, ACC_PUBLIC | ACC_FINAL, NAME, null, "java/lang/Object", interfaces);
    MethodVisitor constructor = type.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    finish(constructor);
    MethodVisitor run = type.visitMethod(ACC_PUBLIC, "run", "([[DIL" + LANES + ";)V", null, null);
    for (int from = 0; from < operations.length; ) {
      int end = from;
      while (end < operations.length && !isFunction(end)) {
        end++;
      }
      if (end == from) {
        callFunction(run, from++);
      } else {
        int methods = (end - from + LONGEST - 1) / LONGEST;
        int to = from + (end - from) / methods;
        callStretch(run, from, to);
        from = to;
      }
    }
    finish(run);
    return type.toByteArray();
  }

  private boolean isFunction(int instruction) {
    return operations[instruction] == Operation.LOG || operations[instruction] == Operation.EXP;
  }

  private void callFunction(MethodVisitor run, int instruction) {
    run.visitVarInsn(ALOAD, 3);
    for (int place = 1; place >= 0; place--) {
      run.visitVarInsn(ALOAD, 1);
      run.visitLdcInsn(program.code[instruction * Program.STRIDE + place]);
      run.visitInsn(AALOAD);
    }
    run.visitVarInsn(ILOAD, 2);
    run.visitMethodInsn(
        INVOKEINTERFACE,
        LANES,
        operations[instruction] == Operation.LOG ? "log" : "exp",
        "([D[DI)V",
        true);
  }

  private void callStretch(MethodVisitor run, int from, int to) {
    String name = "from" + from;
    MethodVisitor method = type.visitMethod(ACC_STATIC, name, "([[DI)V", null, null);
    new LoopWriter(program, operations, method).write(from, to, kernel.vectorBits() / Double.SIZE);
    finish(method);
    run.visitVarInsn(ALOAD, 1);
    run.visitVarInsn(ILOAD, 2);
    run.visitMethodInsn(INVOKESTATIC, NAME, name, "([[DI)V", false);
  }

  private static void finish(MethodVisitor method) {
    method.visitInsn(RETURN);
    method.visitMaxs(0, 0);
  }
}

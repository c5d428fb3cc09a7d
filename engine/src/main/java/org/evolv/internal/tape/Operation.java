package org.evolv.internal.tape;

import java.util.List;

/** What an instruction makes of its operands a, b and c. */
enum Operation {
  /** a + b. */
  ADD,
  /** a − b. */
  SUBTRACT,
  /** a b. */
  MULTIPLY,
  /** c + a b. */
  ADD_PRODUCT,
  /** c − a b. */
  SUBTRACT_PRODUCT,
  /** a / b. */
  DIVIDE,
  /** a / (1 + b c). */
  DAMP,
  /** a b c / (1 + b c). */
  SATURATE,
  /** b if a is positive, and otherwise c. */
  SELECT,
  ABS,
  MIN,
  MAX,
  SQRT,
  LOG,
  EXP,
  /** An input or a constant, which takes no instruction. */
  GIVEN,
  /** a itself, which takes none either. */
  HELD;

  static final List<Operation> ALL = List.of(values());
}

package dev.listsmith.query.property;

import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ARETURN;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEINTERFACE;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;
import static net.bytebuddy.jar.asm.Opcodes.NOP;

/**
 * One instruction of a method. The three texts are those of the field or method that it names, and
 * empty if it names none.
 *
 * @param owner a class's name, with dots
 */
record Instruction(int opcode, String owner, String name, String descriptor) {
  static final Instruction LOAD_THIS = new Instruction(ALOAD, "", "this", "");

  /** Stands for each instruction whose details do not matter here, such as a jump. */
  static final Instruction OTHER = of(NOP);

  static Instruction of(int opcode) {
    return new Instruction(opcode, "", "", "");
  }

  boolean isCall() {
    return opcode >= INVOKEVIRTUAL && opcode <= INVOKEINTERFACE;
  }

  boolean returnsValue() {
    return opcode >= IRETURN && opcode <= ARETURN;
  }
}

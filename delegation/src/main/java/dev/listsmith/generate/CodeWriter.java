package dev.listsmith.generate;

import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.CHECKCAST;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.F2D;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.I2D;
import static net.bytebuddy.jar.asm.Opcodes.I2F;
import static net.bytebuddy.jar.asm.Opcodes.I2L;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEINTERFACE;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;
import static net.bytebuddy.jar.asm.Opcodes.L2D;
import static net.bytebuddy.jar.asm.Opcodes.L2F;
import static net.bytebuddy.jar.asm.Opcodes.NEW;
import static net.bytebuddy.jar.asm.Opcodes.POP;
import static net.bytebuddy.jar.asm.Opcodes.POP2;

import dev.listsmith.list.GuardedList;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.invoke.MethodType;
import java.util.List;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;

/** Writes the loads, calls and conversions of one method, given classes instead of opcodes. */
final class CodeWriter {
  static final String LIST_FIELD = "listsmith$list";
  static final String LIST_DESCRIPTOR = Type.getDescriptor(GuardedList.class);

  private static final Type REFERENCE = Type.getType(Object.class);

  /**
   * The most that a method has on the stack beside its arguments: a cached value twice, a list and
   * its copy, a handler, a list, an array twice, an index and a box twice.
   */
  private static final int MOST_OPERANDS = 11;

  final MethodVisitor out;
  final String self;
  private final Casters casters;

  /** A local after all the parameters, even if each takes two. */
  final int spareLocal;

  CodeWriter(MethodVisitor out, String self, MethodType type, Casters casters) {
    this.casters = casters;
    this.spareLocal = 1 + 2 * type.parameterCount();
    this.out = out;
    this.self = self;
  }

  void loadThis() {
    out.visitVarInsn(ALOAD, 0);
  }

  void loadList() {
    loadThis();
    out.visitFieldInsn(GETFIELD, self, LIST_FIELD, LIST_DESCRIPTOR);
  }

  /** Tells the list that it is being read, since an element rule could be the reader. */
  void noteRead() {
    loadList();
    LibraryMethod.NOTE_READ.call(out);
  }

  /** Loads a local variable, and returns the number of the next one. */
  int load(Class<?> type, int local) {
    Type loaded = kindOf(type);
    out.visitVarInsn(loaded.getOpcode(ILOAD), local);
    return local + loaded.getSize();
  }

  /**
   * As {@link #load}, but boxes a primitive. A whole number gets a new box, which the JIT can leave
   * out altogether. It cannot leave out one from {@code valueOf}, which may come from a cache.
   */
  int loadAsObject(Class<?> type, int local) {
    if (type != int.class && type != long.class) {
      int next = load(type, local);
      convert(type, Object.class);
      return next;
    }
    String box = Type.getInternalName(TypeRef.box(type));
    out.visitTypeInsn(NEW, box);
    out.visitInsn(DUP);
    int next = load(type, local);
    out.visitMethodInsn(INVOKESPECIAL, box, "<init>", type == int.class ? "(I)V" : "(J)V", false);
    return next;
  }

  void loadArguments(MethodType given, List<Class<?>> wanted, int firstLocal) {
    int local = firstLocal;
    for (int i = 0; i < wanted.size(); i++) {
      local = load(given.parameterType(i), local);
      convert(given.parameterType(i), wanted.get(i));
    }
  }

  private void call(Class<?> owner, String name, Class<?> returned, Class<?>... parameters) {
    String descriptor = MethodType.methodType(returned, parameters).toMethodDescriptorString();
    out.visitMethodInsn(
        owner.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL,
        Type.getInternalName(owner),
        name,
        descriptor,
        owner.isInterface());
  }

  /** Drops, casts, boxes, unboxes or widens the top of the stack. */
  void convert(Class<?> from, Class<?> to) {
    if (to.isAssignableFrom(from)) {
      return;
    }
    if (to == void.class) {
      out.visitInsn(kindOf(from).getSize() == 2 ? POP2 : POP);
    } else if (from.isPrimitive() && to.isPrimitive()) {
      widen(from, to);
    } else if (from.isPrimitive()) {
      Class<?> box = TypeRef.box(from);
      out.visitMethodInsn(
          INVOKESTATIC,
          Type.getInternalName(box),
          "valueOf",
          MethodType.methodType(box, from).toMethodDescriptorString(),
          false);
      convert(box, to);
    } else if (to.isPrimitive()) {
      Class<?> box =
          Number.class.isAssignableFrom(TypeRef.box(to)) ? Number.class : TypeRef.box(to);
      convert(from, box);
      call(box, to.getName() + "Value", to);
    } else {
      cast(to);
    }
  }

  private void cast(Class<?> to) {
    Class<?> caster = casters.to(to);
    if (caster == null) {
      out.visitTypeInsn(CHECKCAST, Type.getInternalName(to));
    } else {
      CasterEmitter.call(out, caster, to);
    }
  }

  /** Every type up to {@code int} is an {@code int} on the stack already. */
  private void widen(Class<?> from, Class<?> to) {
    if (to == long.class) {
      out.visitInsn(I2L);
    } else if (to == float.class) {
      out.visitInsn(from == long.class ? L2F : I2F);
    } else if (to == double.class) {
      out.visitInsn(from == float.class ? F2D : from == long.class ? L2D : I2D);
    }
  }

  /** All references share their instructions, so none needs its descriptor written out. */
  private static Type kindOf(Class<?> type) {
    return type.isPrimitive() ? Type.getType(type) : REFERENCE;
  }

  void finish(Class<?> returned) {
    out.visitInsn(kindOf(returned).getOpcode(IRETURN));
  }

  /**
   * Ends the method. Upper bounds do for its stack and locals, and are quicker than having ASM work
   * out exact sizes.
   */
  void end() {
    out.visitMaxs(spareLocal + MOST_OPERANDS, spareLocal + 1);
    out.visitEnd();
  }
}

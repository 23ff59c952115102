package dev.listsmith.generate;

import static net.bytebuddy.jar.asm.Opcodes.AASTORE;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ANEWARRAY;
import static net.bytebuddy.jar.asm.Opcodes.ASTORE;
import static net.bytebuddy.jar.asm.Opcodes.ATHROW;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.IFNE;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.MONITORENTER;
import static net.bytebuddy.jar.asm.Opcodes.MONITOREXIT;
import static net.bytebuddy.jar.asm.Opcodes.NEW;

import dev.listsmith.guard.CachedValue;
import dev.listsmith.guard.GuardedList;
import dev.listsmith.guard.Handler;
import java.lang.invoke.MethodType;
import java.util.List;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;

/** Writes one method: its body, inside its cache, inside its lock. */
final class MethodEmitter {
  private final Code code;
  private final MethodVisitor out;
  private final Stub stub;
  private final Class<?> returned;
  private final int cells;

  MethodEmitter(Code code, Stub stub, int cells) {
    this.code = code;
    this.out = code.out;
    this.stub = stub;
    this.returned = stub.type().returnType();
    this.cells = cells;
  }

  void emit(boolean locking) {
    if (stub.body() instanceof Body.Refusal refusal) {
      refuse(refusal.message());
    } else if (locking) {
      locked();
    } else {
      result();
      code.finish(returned);
    }
  }

  private void refuse(String message) {
    String exception = Type.getInternalName(UnsupportedOperationException.class);
    out.visitTypeInsn(NEW, exception);
    out.visitInsn(DUP);
    out.visitLdcInsn(message);
    out.visitMethodInsn(INVOKESPECIAL, exception, "<init>", "(Ljava/lang/String;)V", false);
    out.visitInsn(ATHROW);
  }

  /** As javac writes {@code synchronized (list.lock()) { return ...; }}. */
  private void locked() {
    Label start = new Label();
    Label end = new Label();
    Label failed = new Label();
    out.visitTryCatchBlock(start, end, failed, null);
    code.loadList();
    code.call(GuardedList.class, "lock", Object.class);
    out.visitInsn(DUP);
    out.visitVarInsn(ASTORE, code.spareLocal);
    out.visitInsn(MONITORENTER);
    out.visitLabel(start);
    result();
    unlock();
    out.visitLabel(end);
    code.finish(returned);
    out.visitLabel(failed);
    unlock();
    out.visitInsn(ATHROW);
  }

  private void unlock() {
    out.visitVarInsn(ALOAD, code.spareLocal);
    out.visitInsn(MONITOREXIT);
  }

  /** Leaves the value to return on the stack. */
  private void result() {
    if (!stub.isCached()) {
      code.convert(body(), returned);
      return;
    }
    Label filled = new Label();
    code.loadList();
    out.visitLdcInsn(stub.cell());
    out.visitLdcInsn(cells);
    code.call(GuardedList.class, "cachedValue", CachedValue.class, int.class, int.class);
    out.visitInsn(DUP);
    code.call(CachedValue.class, "isFilled", boolean.class);
    out.visitJumpInsn(IFNE, filled);
    out.visitInsn(DUP);
    code.convert(body(), returned);
    code.convert(returned, Object.class);
    code.call(CachedValue.class, "fill", void.class, Object.class);
    out.visitLabel(filled);
    code.call(CachedValue.class, "value", Object.class);
    code.convert(Object.class, returned);
  }

  /** Returns the type that it leaves on the stack. */
  private Class<?> body() {
    MethodType type = stub.type();
    if (stub.body() instanceof Body.OnList call) {
      code.loadList();
      return forward(call.target(), call.fluent());
    } else if (stub.body() instanceof Body.OnField call) {
      loadHandler(call.handler());
      code.loadThis();
      code.call(Handler.class, "runWith", Object.class, GuardedList.class, Object.class);
      code.convert(Object.class, call.receiver());
      return forward(new Callee(call.receiver(), call.target()), call.fluent());
    } else if (stub.body() instanceof Body.Handled handled) {
      loadHandler(handled.handler());
      handOver(type);
      return Object.class;
    }
    code.loadThis();
    if (stub.body() instanceof Body.Inherited inherited) {
      Class<?> owner = inherited.supertype();
      code.loadArguments(type, type.parameterList(), 1);
      out.visitMethodInsn(
          INVOKESPECIAL,
          Type.getInternalName(owner),
          stub.name(),
          type.toMethodDescriptorString(),
          owner.isInterface());
      return returned;
    }
    MethodType target = ((Body.Bridge) stub.body()).target();
    code.loadArguments(type, target.parameterList(), 1);
    out.visitMethodInsn(
        INVOKEVIRTUAL, code.self, stub.name(), target.toMethodDescriptorString(), false);
    return target.returnType();
  }

  private Class<?> forward(Callee target, boolean fluent) {
    code.loadArguments(stub.type(), target.parameters, 1);
    target.call(out);
    if (!fluent && target.returned == GuardedList.class) {
      code.call(GuardedList.class, "instance", Object.class);
      return Object.class;
    } else if (!fluent) {
      return target.returned;
    }
    code.convert(target.returned, void.class);
    code.loadThis();
    return returned;
  }

  private void loadHandler(int slot) {
    code.loadList();
    out.visitLdcInsn(slot);
    code.call(GuardedList.class, "handler", Handler.class, int.class);
    code.loadList();
  }

  private void handOver(MethodType type) {
    if (type.parameterCount() == 1) {
      Class<?> passed = type.parameterType(0) == int.class ? int.class : Object.class;
      code.loadArguments(type, List.of(passed), 1);
      code.call(
          Handler.class,
          passed == int.class ? "runWithInt" : "runWith",
          Object.class,
          GuardedList.class,
          passed);
      return;
    }
    out.visitLdcInsn(type.parameterCount());
    out.visitTypeInsn(ANEWARRAY, Type.getInternalName(Object.class));
    int local = 1;
    for (int i = 0; i < type.parameterCount(); i++) {
      out.visitInsn(DUP);
      out.visitLdcInsn(i);
      local = code.load(type.parameterType(i), local);
      code.convert(type.parameterType(i), Object.class);
      out.visitInsn(AASTORE);
    }
    code.call(Handler.class, "run", Object.class, GuardedList.class, Object[].class);
  }
}

package dev.listsmith.generate;

import static net.bytebuddy.jar.asm.Opcodes.AASTORE;
import static net.bytebuddy.jar.asm.Opcodes.ANEWARRAY;
import static net.bytebuddy.jar.asm.Opcodes.ATHROW;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.DUP_X1;
import static net.bytebuddy.jar.asm.Opcodes.IFNE;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.ISTORE;
import static net.bytebuddy.jar.asm.Opcodes.NEW;
import static net.bytebuddy.jar.asm.Opcodes.SWAP;

import dev.listsmith.list.GuardedList;
import java.lang.invoke.MethodType;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;

/**
 * Writes one method: its body, inside its cache, inside its lock. With all three, it is the
 * bytecode of:
 *
 * <pre>{@code
 * boolean outermost = list.lock().enter();
 * try {
 *   CachedValue cached = list.cachedValue(cacheIndex, cachedMethods);
 *   if (!cached.isFilled()) {
 *     cached.fill(body);
 *   }
 *   result = cached.value();
 * } catch (Throwable thrown) {
 *   throw list.lock().exitAfter(thrown, outermost);
 * }
 * list.lock().exit(outermost);
 * return result;
 * }</pre>
 */
final class MethodEmitter {
  private final CodeWriter code;
  private final MethodVisitor out;
  private final GeneratedMethod method;
  private final Class<?> returned;
  private final int cachedMethods;

  MethodEmitter(CodeWriter code, GeneratedMethod method, int cachedMethods) {
    this.code = code;
    this.out = code.out;
    this.method = method;
    this.returned = method.type().returnType();
    this.cachedMethods = cachedMethods;
  }

  void emit(boolean locking) {
    if (method.body() instanceof MethodBody.Refuse refusal) {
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

  private void locked() {
    Label start = new Label();
    Label end = new Label();
    Label failed = new Label();
    out.visitTryCatchBlock(start, end, failed, null);
    loadLock();
    LibraryMethod.ENTER.call(out);
    out.visitVarInsn(ISTORE, code.spareLocal);
    out.visitLabel(start);
    result();
    out.visitLabel(end);
    loadLock();
    out.visitVarInsn(ILOAD, code.spareLocal);
    LibraryMethod.EXIT.call(out);
    code.finish(returned);
    out.visitLabel(failed);
    loadLock();
    out.visitInsn(SWAP);
    out.visitVarInsn(ILOAD, code.spareLocal);
    LibraryMethod.EXIT_AFTER.call(out);
    out.visitInsn(ATHROW);
  }

  private void loadLock() {
    code.loadList();
    LibraryMethod.LOCK.call(out);
  }

  /** Leaves the value to return on the stack. */
  private void result() {
    if (method.isCached()
        || method.body() instanceof MethodBody.OnCopy
        || method.body() instanceof MethodBody.CallList
        || method.body() instanceof MethodBody.CallHandler) {
      code.noteRead();
    }
    if (!method.isCached()) {
      code.convert(body(), returned);
      return;
    }
    Label filled = new Label();
    code.loadList();
    out.visitLdcInsn(method.cacheIndex());
    out.visitLdcInsn(cachedMethods);
    LibraryMethod.CACHED_VALUE.call(out);
    out.visitInsn(DUP);
    LibraryMethod.IS_FILLED.call(out);
    out.visitJumpInsn(IFNE, filled);
    out.visitInsn(DUP);
    code.convert(body(), returned);
    code.convert(returned, Object.class);
    LibraryMethod.FILL.call(out);
    out.visitLabel(filled);
    LibraryMethod.VALUE.call(out);
    code.convert(Object.class, returned);
  }

  /** Writes the body, and returns the type of the value that it leaves on the stack. */
  private Class<?> body() {
    MethodType type = method.type();
    if (method.body() instanceof MethodBody.CallList
        || method.body() instanceof MethodBody.CallHandler) {
      code.loadList();
      return callOnList(method.body());
    } else if (method.body() instanceof MethodBody.OnCopy onCopy) {
      code.loadList(); // stays on the stack until the copy is finished
      out.visitInsn(DUP);
      LibraryMethod.START_COPY.call(out);
      out.visitInsn(DUP);
      code.convert(callOnList(onCopy.change()), void.class);
      LibraryMethod.FINISH_COPY.call(out);
      return Object.class;
    } else if (method.body() instanceof MethodBody.CallDelegate call) {
      code.loadList();
      loadHandler(call.handler());
      newArguments(1);
      out.visitInsn(DUP);
      out.visitLdcInsn(0);
      code.loadThis();
      out.visitInsn(AASTORE);
      LibraryMethod.RUN.call(out);
      code.convert(Object.class, call.receiver());
      return forward(new CallTarget(call.receiver(), call.target()), call.fluent());
    }
    code.loadThis();
    if (method.body() instanceof MethodBody.CallSuper inherited) {
      Class<?> owner = inherited.supertype();
      code.loadArguments(type, type.parameterList(), 1);
      out.visitMethodInsn(
          INVOKESPECIAL,
          Type.getInternalName(owner),
          method.name(),
          type.toMethodDescriptorString(),
          owner.isInterface());
      return returned;
    }
    if (method.body() instanceof MethodBody.CallStatic call) {
      code.loadArguments(type, type.parameterList(), 1);
      out.visitMethodInsn(
          INVOKESTATIC,
          Type.getInternalName(call.target().getDeclaringClass()),
          method.name(),
          Type.getMethodDescriptor(call.target()),
          false);
      return returned;
    }
    MethodType target = ((MethodBody.Bridge) method.body()).target();
    code.loadArguments(type, target.parameterList(), 1);
    out.visitMethodInsn(
        INVOKEVIRTUAL, code.self, method.name(), target.toMethodDescriptorString(), false);
    return target.returnType();
  }

  /** Calls the list that is on the stack, or one of its handlers. */
  private Class<?> callOnList(MethodBody body) {
    if (body instanceof MethodBody.CallList call) {
      return callList(call.target(), call.fluent());
    }
    MethodBody.CallHandler call = (MethodBody.CallHandler) body;
    loadHandler(call.handler());
    handOver(method.type());
    return call.fluent() ? thisInPlaceOf(Object.class) : Object.class;
  }

  private Class<?> callList(CallTarget target, boolean fluent) {
    LibraryMethod singleChange = LibraryMethod.singleChangeFor(target);
    if (singleChange == null) {
      return forward(target, fluent);
    }
    out.visitInsn(DUP);
    LibraryMethod.SINGLE_CHANGES.call(out);
    out.visitInsn(SWAP);
    code.loadArguments(method.type(), target.parameters, 1);
    singleChange.call(out);
    return resultOf(target, fluent);
  }

  private Class<?> forward(CallTarget target, boolean fluent) {
    code.loadArguments(method.type(), target.parameters, 1);
    target.call(out);
    return resultOf(target, fluent);
  }

  private Class<?> resultOf(CallTarget target, boolean fluent) {
    if (!fluent && target.returned == GuardedList.class) {
      LibraryMethod.INSTANCE.call(out);
      return Object.class;
    } else if (!fluent) {
      return target.returned;
    }
    return thisInPlaceOf(target.returned);
  }

  private Class<?> thisInPlaceOf(Class<?> result) {
    code.convert(result, void.class);
    code.loadThis();
    return returned;
  }

  /** Puts a handler beneath the list that is on the stack. */
  private void loadHandler(int number) {
    out.visitInsn(DUP);
    out.visitLdcInsn(number);
    LibraryMethod.HANDLER.call(out);
    out.visitInsn(SWAP);
  }

  private void newArguments(int count) {
    out.visitLdcInsn(count);
    out.visitTypeInsn(ANEWARRAY, Type.getInternalName(Object.class));
  }

  /**
   * Passes the arguments to a handler. They are boxed before their array is made: the JIT can leave
   * out a box only if the array holds it from the start.
   */
  private void handOver(MethodType type) {
    int local = 1;
    for (Class<?> parameter : type.parameterList()) {
      local = code.loadAsObject(parameter, local);
    }
    newArguments(type.parameterCount());
    for (int i = type.parameterCount() - 1; i >= 0; i--) {
      out.visitInsn(DUP_X1); // array, argument, array
      out.visitInsn(SWAP);
      out.visitLdcInsn(i);
      out.visitInsn(SWAP); // array, array, index, argument
      out.visitInsn(AASTORE);
    }
    LibraryMethod.RUN.call(out);
  }
}

package dev.listsmith.generate;

import static net.bytebuddy.jar.asm.Opcodes.ACC_BRIDGE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SUPER;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SYNTHETIC;
import static net.bytebuddy.jar.asm.Opcodes.CHECKCAST;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.PUTFIELD;
import static net.bytebuddy.jar.asm.Opcodes.V17;

import dev.listsmith.list.Generated;
import dev.listsmith.list.GuardedList;
import dev.listsmith.query.reflect.Classes;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * Writes the class that implements a declared type. It has one field, the guarded list, and no
 * static state: its bytes depend on the declaration alone. It is not final, since Spring advises a
 * bean by subclassing it.
 *
 * <p>This uses Byte Buddy's bytecode layer and not its builder, which would analyse the hierarchy a
 * second time and take several times as long for each type.
 */
public final class ClassEmitter {
  private final Class<?> declared;
  private final ClassVariant variant;
  private final @Nullable Class<?> role;
  private final String name;
  private final Casters casters;
  private final ClassWriter writer;

  private ClassEmitter(
      Class<?> declared,
      ClassVariant variant,
      @Nullable Class<?> role,
      Casters casters,
      boolean branches) {
    this.casters = casters;
    this.writer = new ClassWriter(branches ? ClassWriter.COMPUTE_FRAMES : 0);
    this.declared = declared;
    this.variant = variant;
    this.role = role;
    this.name =
        Type.getInternalName(declared)
            + "$Listsmith"
            + variant.suffix
            + (role == null ? "" : role.getSimpleName());
  }

  /**
   * The class has a constructor for each one given, which takes the guarded list first.
   *
   * @param role a further interface, whose calls go to the wrapped list
   */
  public static byte[] emit(
      Class<?> declared,
      ClassVariant variant,
      @Nullable Class<?> role,
      List<Constructor<?>> constructors,
      List<GeneratedMethod> methods,
      Casters casters) {
    int cachedMethods = 0;
    boolean boxes = false;
    for (GeneratedMethod method : methods) {
      cachedMethods += method.isCached() ? 1 : 0;
      boxes |= method.body() instanceof MethodBody.Boxing;
    }
    ClassEmitter emitter =
        new ClassEmitter(
            declared, variant, role, casters, variant.locking || cachedMethods > 0 || boxes);
    emitter.header(methods);
    for (Constructor<?> constructor : constructors) {
      emitter.constructor(constructor);
    }

    for (GeneratedMethod method : methods) {
      // A method that would only call the body that it inherits anyway is left out, unless
      // a role could bring a second body.
      if (!(method.body() instanceof MethodBody.CallSuper inherited)
          || inherited.supertype() != declared
          || method.isCached()
          || variant.locking
          || role != null) {
        emitter.method(method, cachedMethods);
      }
    }
    if (role != null) {
      emitter.passOn(role, methods);
    }
    emitter.listAccessor();
    emitter.writer.visitEnd();
    return emitter.writer.toByteArray();
  }

  private void header(List<GeneratedMethod> methods) {
    Set<Class<?>> interfaces = new LinkedHashSet<>(List.of(declared, Generated.class));
    if (variant.randomAccess && List.class.isAssignableFrom(declared)) {
      interfaces.add(RandomAccess.class);
    }
    if (role != null) {
      interfaces.add(role);
    }
    for (GeneratedMethod method : methods) {
      if (method.body() instanceof MethodBody.CallSuper inherited) {
        interfaces.add(inherited.supertype());
      }
    }
    List<String> names = new ArrayList<>();
    for (Class<?> each : interfaces) {
      if (each.isInterface()) {
        names.add(Type.getInternalName(each));
      }
    }
    writer.visit(
        V17, ACC_PUBLIC | ACC_SUPER, name, null, superName(), names.toArray(new String[0]));
    writer
        .visitField(
            ACC_PRIVATE | ACC_FINAL, CodeWriter.LIST_FIELD, CodeWriter.LIST_DESCRIPTOR, null, null)
        .visitEnd();
  }

  private String superName() {
    return Type.getInternalName(declared.isInterface() ? Object.class : declared);
  }

  /** The field is set first, so that the user's constructor can read the list. */
  private void constructor(Constructor<?> inherited) {
    MethodType type = MethodType.methodType(void.class, inherited.getParameterTypes());
    CodeWriter code = begin(ACC_PUBLIC, "<init>", type.insertParameterTypes(0, GuardedList.class));
    code.loadThis();
    code.load(GuardedList.class, 1);
    code.out.visitFieldInsn(PUTFIELD, name, CodeWriter.LIST_FIELD, CodeWriter.LIST_DESCRIPTOR);
    code.loadThis();
    code.loadArguments(type, type.parameterList(), 2);
    code.out.visitMethodInsn(
        INVOKESPECIAL, superName(), "<init>", type.toMethodDescriptorString(), false);
    code.finish(void.class);
    code.end();
  }

  private void listAccessor() {
    CodeWriter code =
        begin(
            ACC_PUBLIC,
            LibraryMethod.LIST.method().getName(),
            MethodType.methodType(GuardedList.class));
    code.noteRead();
    code.loadList();
    code.finish(GuardedList.class);
    code.end();
  }

  /** Where the declared type has a method of the same signature, that one stands. */
  private void passOn(Class<?> role, List<GeneratedMethod> methods) {
    Set<List<?>> taken = new HashSet<>();
    methods.forEach(method -> taken.add(List.of(method.name(), method.type())));
    for (Class<?> parent : Classes.hierarchy(declared)) {
      for (Method method : parent.getDeclaredMethods()) {
        if ((method.getModifiers() & (ACC_PRIVATE | ACC_STATIC)) == 0) {
          taken.add(List.of(method.getName(), typeOf(method)));
        }
      }
    }
    for (Method method : role.getMethods()) {
      MethodType type = typeOf(method);
      if ((method.getModifiers() & ACC_STATIC) == 0 && taken.add(List.of(method.getName(), type))) {
        CodeWriter code = begin(ACC_PUBLIC | ACC_SYNTHETIC, method.getName(), type);
        code.loadList();
        LibraryMethod.STORAGE.call(code.out);
        code.out.visitTypeInsn(CHECKCAST, Type.getInternalName(role));
        code.loadArguments(type, type.parameterList(), 1);
        new CallTarget(role, method).call(code.out);
        code.finish(type.returnType());
        code.end();
      }
    }
  }

  private static MethodType typeOf(Method method) {
    return MethodType.methodType(method.getReturnType(), method.getParameterTypes());
  }

  private void method(GeneratedMethod method, int cachedMethods) {
    boolean bridge = method.body() instanceof MethodBody.Bridge;
    CodeWriter code =
        begin(
            method.modifiers() | (bridge ? ACC_BRIDGE | ACC_SYNTHETIC : 0),
            method.name(),
            method.type(),
            method.parameterNames());
    if (method.body() instanceof MethodBody.Boxing boxing) {
      new BoxingEmitter(code).emit(boxing);
    } else {
      new MethodEmitter(code, method, cachedMethods).emit(variant.locking && !bridge);
    }
    code.end();
  }

  private CodeWriter begin(int access, String method, MethodType type) {
    return begin(access, method, type, List.of());
  }

  private CodeWriter begin(int access, String method, MethodType type, List<String> parameters) {
    MethodVisitor out =
        writer.visitMethod(access, method, type.toMethodDescriptorString(), null, null);
    for (String parameter : parameters) {
      out.visitParameter(parameter, 0);
    }
    out.visitCode();
    return new CodeWriter(out, name, type, casters);
  }
}

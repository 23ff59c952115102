package dev.listsmith.query.property;

import dev.listsmith.query.jit.PerClass;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URL;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.FieldVisitor;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * The code of a class's methods, which reflection does not show.
 *
 * <p>The JVM does not hand out the bytes that it loaded, so they are asked of the class's loader
 * again. That may give another version of the class, or one that was rewritten while it was loaded.
 * So a file counts only if it comes from where the class came from, and has the same members.
 */
final class ClassFile {
  private static final PerClass<Optional<ClassFile>> BY_CLASS = new PerClass<>(ClassFile::read);

  private static final int MAJOR_VERSION_OFFSET = 6;

  /** By name and descriptor. An abstract or native method has no instructions. */
  private final Map<String, List<Instruction>> methods = new HashMap<>();

  /** Without synthetic ones, which coverage tools add to every class. */
  private final Set<String> members = new HashSet<>();

  private ClassFile() {}

  /** The file that the class was loaded from, or null if there is none to be trusted. */
  static @Nullable ClassFile of(Class<?> type) {
    return BY_CLASS.get(type).orElse(null);
  }

  /** The instructions of a method, or null if its class has no file to be trusted. */
  static @Nullable List<Instruction> codeOf(Method method) {
    return codeOf(method.getDeclaringClass(), method.getName(), descriptorOf(method));
  }

  static @Nullable List<Instruction> codeOf(Class<?> type, String method, String descriptor) {
    ClassFile file = of(type);
    return file == null ? null : file.methods.get(method + descriptor);
  }

  static String descriptorOf(Method method) {
    return Type.getMethodDescriptor(method);
  }

  List<List<Instruction>> constructors() {
    return methods.entrySet().stream()
        .filter(method -> method.getKey().startsWith("<init>"))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static Optional<ClassFile> read(Class<?> type) {
    String name = type.getName().replace('.', '/') + ".class";
    try (InputStream in = type.isHidden() ? null : type.getResourceAsStream("/" + name)) {
      if (in == null || isAnotherLoadersFile(type, name)) {
        return Optional.empty();
      }
      byte[] bytes = in.readAllBytes();
      // ASM refuses a version that is newer than itself, though the parts read here never changed.
      bytes[MAJOR_VERSION_OFFSET] = 0;
      bytes[MAJOR_VERSION_OFFSET + 1] = (byte) Opcodes.V17;
      ClassFile file = new ClassFile();
      new ClassReader(bytes)
          .accept(file.new MemberReader(), ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      return file.members.equals(membersOf(type)) ? Optional.of(file) : Optional.empty();
    } catch (IOException | RuntimeException | LinkageError unreadable) {
      return Optional.empty();
    }
  }

  /** A loader that defines a class from bytes of its own still asks its parent for the file. */
  private static boolean isAnotherLoadersFile(Class<?> type, String name) {
    ClassLoader loader = type.getClassLoader();
    URL inherited =
        loader == null || loader.getParent() == null ? null : loader.getParent().getResource(name);
    if (inherited == null
        || !inherited.toString().equals(String.valueOf(type.getResource("/" + name)))) {
      return false;
    }
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null
        || source.getLocation() == null
        || !inherited.toString().contains(source.getLocation().toString());
  }

  private static Set<String> membersOf(Class<?> type) {
    Set<String> members = new HashSet<>();
    for (Field field : type.getDeclaredFields()) {
      if (!field.isSynthetic()) {
        members.add(field.getName() + Type.getDescriptor(field.getType()));
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (!method.isSynthetic()) {
        members.add(method.getName() + descriptorOf(method));
      }
    }
    return members;
  }

  private final class MemberReader extends ClassVisitor {
    MemberReader() {
      super(Opcodes.ASM9);
    }

    @Override
    public @Nullable FieldVisitor visitField(
        int access, String name, String descriptor, String signature, Object value) {
      note(access, name, descriptor);
      return null;
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      note(access, name, descriptor);
      List<Instruction> code = new ArrayList<>();
      methods.put(name + descriptor, code);
      return new CodeReader(code);
    }

    private void note(int access, String name, String descriptor) {
      if ((access & Opcodes.ACC_SYNTHETIC) == 0 && !name.startsWith("<")) {
        members.add(name + descriptor);
      }
    }
  }

  private static final class CodeReader extends MethodVisitor {
    private final List<Instruction> code;

    CodeReader(List<Instruction> code) {
      super(Opcodes.ASM9);
      this.code = code;
    }

    @Override
    public void visitInsn(int opcode) {
      code.add(Instruction.of(opcode));
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
      code.add(
          opcode == Opcodes.ALOAD && variable == 0 ? Instruction.LOAD_THIS : Instruction.OTHER);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      code.add(Instruction.of(opcode));
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      code.add(new Instruction(opcode, owner.replace('/', '.'), name, descriptor));
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean onInterface) {
      visitFieldInsn(opcode, owner, name, descriptor);
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      visitFieldInsn(Opcodes.INVOKEDYNAMIC, bootstrap.getOwner(), name, descriptor);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
      code.add(Instruction.OTHER);
    }

    @Override
    public void visitLdcInsn(Object value) {
      code.add(Instruction.OTHER);
    }

    @Override
    public void visitJumpInsn(int opcode, Label label) {
      code.add(Instruction.OTHER);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
      code.add(Instruction.OTHER);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
      code.add(Instruction.OTHER);
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
      code.add(Instruction.OTHER);
    }
  }
}

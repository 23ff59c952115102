package dev.listsmith.hibernate;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import net.bytebuddy.jar.asm.AnnotationVisitor;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.FieldVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import org.hibernate.bytecode.enhance.spi.DefaultEnhancementContext;
import org.hibernate.bytecode.enhance.spi.Enhancer;
import org.hibernate.bytecode.enhance.spi.UnloadedField;
import org.hibernate.bytecode.internal.BytecodeProviderInitiator;

/**
 * Loads the package {@code model} anew, enhanced or not. Its mappings name their targets for
 * Hibernate 6. Later versions must do without, so there the targets are taken out.
 */
final class ModelLoader extends ClassLoader {
  static final String PACKAGE = "dev.listsmith.hibernate.model.";

  private final Enhancer enhancer;

  ModelLoader(boolean enhanced) {
    super(ModelLoader.class.getClassLoader());
    this.enhancer = enhanced ? newEnhancer() : null;
  }

  private static Enhancer newEnhancer() {
    return BytecodeProviderInitiator.buildDefaultBytecodeProvider()
        .getEnhancer(
            new DefaultEnhancementContext() {
              @Override
              public boolean doBiDirectionalAssociationManagement(UnloadedField field) {
                return false; // as in Hibernate's build plug-ins
              }
            });
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> known = findLoadedClass(name);
    if (known != null || !name.startsWith(PACKAGE)) {
      return known != null ? known : super.loadClass(name, resolve);
    }
    try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (file == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] plain = file.readAllBytes();
      byte[] enhanced = enhancer == null ? null : enhancer.enhance(name, plain);
      byte[] bytes = enhanced == null ? plain : enhanced;
      bytes = Database.IS_HIBERNATE_6 ? bytes : withoutTargets(bytes);
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] withoutTargets(byte[] bytes) {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor filter =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public FieldVisitor visitField(
              int access, String name, String type, String signature, Object value) {
            return new FieldVisitor(api, super.visitField(access, name, type, signature, value)) {
              @Override
              public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
                return withoutTarget(super.visitAnnotation(annotation, visible));
              }
            };
          }

          @Override
          public MethodVisitor visitMethod(
              int access, String name, String type, String signature, String[] thrown) {
            return new MethodVisitor(
                api, super.visitMethod(access, name, type, signature, thrown)) {
              @Override
              public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
                return withoutTarget(super.visitAnnotation(annotation, visible));
              }
            };
          }
        };
    new ClassReader(bytes).accept(filter, 0);
    return writer.toByteArray();
  }

  private static AnnotationVisitor withoutTarget(AnnotationVisitor next) {
    return new AnnotationVisitor(Opcodes.ASM9, next) {
      @Override
      public void visit(String attribute, Object value) {
        if (!attribute.startsWith("target")) {
          super.visit(attribute, value);
        }
      }
    };
  }
}

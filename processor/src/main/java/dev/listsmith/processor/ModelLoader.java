package dev.listsmith.processor;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.query.Condition;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * Turns the compiler's model of types into classes, so that the run-time checker can read them.
 *
 * <p>The checker works by reflection, and the types being compiled have no class files yet. So this
 * loader makes a {@link BodilessClass} for each type that reflection asks for. It does so for the
 * class path too, which means that none of the user's code is ever loaded, and so none can run.
 * Only the JDK and Listsmith's API are the real classes, since the checker knows those by identity.
 * The loader is thrown away after one compilation.
 */
final class ModelLoader extends ClassLoader {
  private static final Set<String> API =
      Set.of(DelegatingCollection.class.getPackageName(), Condition.class.getPackageName());

  private final Sources sources;
  private final TypeNames names;
  private final Bridges bridges;
  private final AnnotationCopier annotations;
  private boolean metBrokenSource;

  ModelLoader(ProcessingEnvironment environment, Sources sources) {
    super("listsmith-model", ClassLoader.getPlatformClassLoader());
    this.sources = sources;
    this.names = new TypeNames(environment.getElementUtils());
    this.bridges = new Bridges(environment.getElementUtils(), names);
    this.annotations = new AnnotationCopier(names);
  }

  /**
   * Asks a question of the class that stands for a type. There is no answer if that class, or one
   * that the question leads to, does not compile: the compiler will say why. Any other failure is
   * thrown, since nobody else would mention it.
   */
  <T> Optional<T> inspect(TypeElement type, Function<Class<?>, T> question) {
    metBrokenSource = false;
    try {
      T answer = question.apply(classFor(type));
      // Reflection passes over some classes that it cannot load, such as a permitted subclass.
      return metBrokenSource ? Optional.empty() : Optional.of(answer);
    } catch (MalformedParameterizedTypeException wrongTypeArguments) {
      return Optional.empty();
    } catch (RuntimeException | LinkageError failure) {
      if (metBrokenSource) {
        return Optional.empty();
      }
      throw failure;
    }
  }

  private Class<?> classFor(TypeElement type) {
    String name = names.of(type).replace('/', '.');
    try {
      return loadClass(name);
    } catch (ClassNotFoundException broken) {
      throw new TypeNotPresentException(name, broken);
    }
  }

  /** The type that a class stands for, or null if it is none of this loader's. */
  @Nullable TypeElement typeOf(Class<?> type) {
    return type.getClassLoader() == this ? names.typeNamed(type.getName()) : null;
  }

  /** The declaration that a method stands for, or null if it is none of this loader's. */
  @Nullable ExecutableElement declarationOf(Method method) {
    TypeElement owner = typeOf(method.getDeclaringClass());
    if (owner == null) {
      return null;
    }
    String descriptor = Type.getMethodDescriptor(method);
    return ElementFilter.methodsIn(owner.getEnclosedElements()).stream()
        .filter(each -> each.getSimpleName().contentEquals(method.getName()))
        .filter(each -> names.descriptor(each).equals(descriptor))
        .findFirst()
        .orElse(null);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (API.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) {
      return Class.forName(name, false, DelegatingCollection.class.getClassLoader());
    }
    TypeElement type = names.typeNamed(name);
    if (type == null) {
      throw new ClassNotFoundException(name);
    }
    int unknownBefore = names.unknownSoFar();
    byte[] bytes = new BodilessClass(type, names, annotations).write(bridges.of(type));
    // A library may name a class that is absent, and be of use all the same. A source may not.
    if (sources.include(type)
        && (names.unknownSoFar() > unknownBefore || hasUnknownAnnotation(type))) {
      metBrokenSource = true;
      throw new ClassNotFoundException(name);
    }
    try {
      return defineClass(name, bytes, 0, bytes.length);
    } catch (ClassFormatError
        | ClassCircularityError
        | IncompatibleClassChangeError
        | VerifyError refused) {
      // Such as a method that is declared twice, or a superclass that is final.
      metBrokenSource |= sources.include(type);
      throw refused;
    }
  }

  private boolean hasUnknownAnnotation(TypeElement type) {
    JavacTrees javac = sources.javac();
    return javac != null && javac.hasUnknownAnnotation(type);
  }
}

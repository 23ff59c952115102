package dev.listsmith.query;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.property.Accessors;
import dev.listsmith.query.property.LambdaBody;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.SerializedLambda;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the property that a method reference reads. The JVM tells which method a lambda calls only
 * when the lambda is serialized. That is slow, but each reference in the source has a class of its
 * own, so the answer is kept with that class.
 */
final class GetterPaths {
  /**
   * The whole paths, by what follows the reference. They are JDK objects, so they pin no loader.
   */
  private static final ClassValue<Map<String, String>> PATHS =
      new ClassValue<>() {
        @Override
        protected Map<String, String> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>(2);
        }
      };

  private GetterPaths() {}

  /**
   * The path that starts with a reference's property, and goes on with a rest that may be empty.
   */
  static String of(GetterRef<?, ?> getter, String rest) {
    Map<String, String> paths = PATHS.get(Objects.requireNonNull(getter, "getter").getClass());
    String path = paths.get(rest);
    if (path == null) {
      path = rest.isEmpty() ? propertyOf(getter) : of(getter, "") + "." + rest;
      paths.put(rest, path);
    }
    return path;
  }

  private static String propertyOf(GetterRef<?, ?> getter) {
    SerializedLambda lambda = getter.getClass().isHidden() ? Interceptor.describe(getter) : null;
    ClassLoader loader = getter.getClass().getClassLoader();
    LambdaBody call = lambda == null ? null : callOf(lambda, loader);
    if (lambda == null || call == null) {
      throw new QueryException(
          "path: expected a reference to an accessor, such as Book::title, found other code."
              + " For a nested property, give a reference for each step.");
    }
    try {
      return Accessors.propertyName(ownerOf(lambda, call, loader), call.method());
    } catch (Mismatch mismatch) {
      throw new QueryException("path: " + mismatch.reason());
    }
  }

  /** The body of a lambda is a method too, but a static one, or one of a captured object. */
  private static @Nullable LambdaBody callOf(
      SerializedLambda lambda, @Nullable ClassLoader loader) {
    int kind = lambda.getImplMethodKind();
    if (lambda.getCapturedArgCount() > 0 || kind == MethodHandleInfo.REF_newInvokeSpecial) {
      return null;
    }
    String method = lambda.getImplMethodName();
    return kind == MethodHandleInfo.REF_invokeStatic
        ? LambdaBody.of(
            load(lambda.getImplClass(), loader), method, lambda.getImplMethodSignature())
        : new LambdaBody(lambda.getImplClass().replace('/', '.'), method);
  }

  /**
   * The class that the reference takes, which may only inherit the method. Of several bounds that
   * is the first, and the method may be another's.
   */
  private static Class<?> ownerOf(
      SerializedLambda lambda, LambdaBody call, @Nullable ClassLoader loader) {
    Class<?> called = load(call.owner(), loader);
    String descriptor = lambda.getInstantiatedMethodType();
    Class<?> taken =
        descriptor.startsWith("(L")
            ? load(descriptor.substring(2, descriptor.indexOf(';')), loader)
            : called;
    return called.isAssignableFrom(taken) ? taken : called;
  }

  private static Class<?> load(String name, @Nullable ClassLoader loader) {
    try {
      return Class.forName(name.replace('/', '.'), false, loader);
    } catch (ClassNotFoundException e) {
      throw new LinkageError("A method reference cannot see a class that it names", e);
    }
  }

  /**
   * Catches a lambda's description as it is about to be written. Calling its {@code writeReplace}
   * by reflection would need the user's package to be open, which a stream does not.
   */
  private static final class Interceptor extends ObjectOutputStream {
    private @Nullable SerializedLambda description;

    private Interceptor() throws IOException {
      super(OutputStream.nullOutputStream());
      enableReplaceObject(true);
    }

    static @Nullable SerializedLambda describe(Object lambda) {
      try (Interceptor stream = new Interceptor()) {
        stream.writeObject(lambda);
        return stream.description;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    protected @Nullable Object replaceObject(Object written) {
      if (written instanceof SerializedLambda found) {
        description = found;
      }
      return null; // so that nothing which the lambda captured is written
    }
  }
}

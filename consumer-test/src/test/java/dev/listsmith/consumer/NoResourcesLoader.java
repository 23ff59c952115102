package dev.listsmith.consumer;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;

/** Defines classes but serves no resources, as some plug-in systems do. */
public final class NoResourcesLoader extends URLClassLoader {
  private NoResourcesLoader(URL[] path) {
    super(path, ClassLoader.getSystemClassLoader());
  }

  /** Takes a main class, and then the jars and folders to load it from. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    URL[] path = new URL[args.length - 1];
    for (int i = 0; i < path.length; i++) {
      path[i] = Path.of(args[i + 1]).toUri().toURL();
    }
    try (NoResourcesLoader loader = new NoResourcesLoader(path)) {
      Class<?> program = loader.loadClass(args[0]);
      if (program.getResource(program.getSimpleName() + ".class") != null) {
        throw new AssertionError("The class file of " + args[0] + " can be read.");
      }
      program.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    }
  }

  @Override
  public @Nullable URL findResource(String name) {
    return null;
  }

  @Override
  public Enumeration<URL> findResources(String name) {
    return Collections.emptyEnumeration();
  }
}

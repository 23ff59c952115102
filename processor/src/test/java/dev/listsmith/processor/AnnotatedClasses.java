package dev.listsmith.processor;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Finds the public classes in the tests' own jars that have annotations at run time. */
final class AnnotatedClasses {
  private AnnotatedClasses() {}

  /** Those of the jars whose names start with some text, in the order of their own names. */
  static List<Class<?>> inJars(String start) throws IOException {
    List<String> names = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (Path.of(entry).getFileName().toString().startsWith(start)) {
        try (ZipFile jar = new ZipFile(entry)) {
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.endsWith(".class") && !name.contains("-"))
              .map(name -> name.substring(0, name.lastIndexOf('.')).replace('/', '.'))
              .forEach(names::add);
        }
      }
    }
    return names.stream().sorted().flatMap(AnnotatedClasses::ifAnnotated).toList();
  }

  private static Stream<Class<?>> ifAnnotated(String name) {
    try {
      Class<?> type = Class.forName(name, false, AnnotatedClasses.class.getClassLoader());
      return canBeNamed(type) && isAnnotated(type) ? Stream.of(type) : Stream.empty();
    } catch (ClassNotFoundException | LinkageError needsAnOptionalLibrary) {
      return Stream.empty();
    }
  }

  private static boolean canBeNamed(Class<?> type) {
    return type.getCanonicalName() != null
        && Modifier.isPublic(type.getModifiers())
        && (type.getDeclaringClass() == null || canBeNamed(type.getDeclaringClass()));
  }

  private static boolean isAnnotated(Class<?> type) {
    return Stream.<AnnotatedElement[]>of(
            new Class<?>[] {type}, type.getDeclaredMethods(), type.getDeclaredFields())
        .flatMap(Stream::of)
        .anyMatch(member -> member.getDeclaredAnnotations().length > 0);
  }
}

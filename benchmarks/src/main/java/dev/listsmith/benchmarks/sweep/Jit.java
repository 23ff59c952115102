package dev.listsmith.benchmarks.sweep;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;

/** What the sweep needs to know of HotSpot's compilers, and to ask of them. */
final class Jit {
  private static final CompilationMXBean COMPILER = ManagementFactory.getCompilationMXBean();

  private Jit() {}

  /** How long the compilers have worked so far. */
  static long millis() {
    return COMPILER.getTotalCompilationTime();
  }

  /** Waits until the compilers have finished nothing for a while. */
  static void awaitIdle() throws InterruptedException {
    long before;
    do {
      before = millis();
      Thread.sleep(300);
    } while (millis() != before);
  }

  /**
   * From now on, a thread that needs a method compiled waits for it. Code that has been called
   * often enough is then known to be compiled, and not still in a queue, so a short warm-up is a
   * sure one. The flag {@code -Xbatch} does the same from the JVM's start, which takes ten seconds
   * longer.
   */
  static void makeCallersWait() throws IOException {
    Path directive = Files.createTempFile("jit", ".json");
    try {
      Files.writeString(directive, "[{match: \"*.*\", BackgroundCompilation: false}]");
      ManagementFactory.getPlatformMBeanServer()
          .invoke(
              new ObjectName("com.sun.management:type=DiagnosticCommand"),
              "compilerDirectivesAdd",
              new Object[] {new String[] {directive.toString()}},
              new String[] {String[].class.getName()});
    } catch (JMException e) {
      throw new IllegalStateException("The sweep needs a HotSpot JVM, such as OpenJDK's.", e);
    } finally {
      Files.delete(directive);
    }
  }
}

package dev.listsmith.mutation;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.regex.Pattern;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/**
 * Loads the tests anew for each run that PIT starts. A declared type is read and generated once,
 * and PIT tries many mutants in one JVM: without this, the first mutant's classes would stand for
 * all.
 */
public final class FreshTypes implements LauncherSessionListener {
  private static final boolean WANTED = Boolean.getBoolean("listsmith.freshTypes");

  /** The tests that use the library from outside. The others share a package with it. */
  private static final Pattern RELOADED =
      Pattern.compile("dev\\.listsmith\\.(changes|declaring|indexes|promises|queries)\\..*");

  @Override
  public void launcherSessionOpened(LauncherSession session) {
    if (WANTED) {
      Thread.currentThread().setContextClassLoader(new TestLoader());
    }
  }

  @Override
  public void launcherSessionClosed(LauncherSession session) {
    if (WANTED) {
      Thread.currentThread().setContextClassLoader(FreshTypes.class.getClassLoader());
    }
  }

  private static final class TestLoader extends URLClassLoader {
    TestLoader() {
      super(
          new URL[] {FreshTypes.class.getProtectionDomain().getCodeSource().getLocation()},
          FreshTypes.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!RELOADED.matcher(name).matches()) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }
}

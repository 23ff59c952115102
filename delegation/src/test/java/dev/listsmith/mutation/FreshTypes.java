package dev.listsmith.mutation;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/**
 * Loads the tests anew for each mutant that PIT tries. A declared type is read and generated once,
 * and PIT tries many mutants in one JVM: without this, the first mutant's classes would stand for
 * all.
 */
public final class FreshTypes implements LauncherSessionListener {
  private static final boolean WANTED = Boolean.getBoolean("listsmith.freshTypes");
  private static final VisibleCopies COPIES = WANTED ? new VisibleCopies() : null;

  private static Object lastMutant;
  private static TestLoader loader;

  @Override
  public void launcherSessionOpened(LauncherSession session) {
    if (WANTED) {
      Thread.currentThread().setContextClassLoader(loaderFor(Pit.currentMutant()));
    }
  }

  @Override
  public void launcherSessionClosed(LauncherSession session) {
    if (WANTED) {
      Thread.currentThread().setContextClassLoader(FreshTypes.class.getClassLoader());
    }
  }

  /** PIT opens a session for each test. Those of one mutant share a loader, which is quicker. */
  private static synchronized TestLoader loaderFor(Object mutant) {
    if (mutant == null || !mutant.equals(lastMutant)) {
      loader = new TestLoader();
      lastMutant = mutant;
      if (mutant != null) {
        COPIES.forgetEarlierMutant();
      }
    }
    return loader;
  }

  /** Public because its own test is loaded anew under PIT, and so lands in another loader. */
  public static final class TestLoader extends URLClassLoader {
    public TestLoader() {
      super(
          new URL[] {FreshTypes.class.getProtectionDomain().getCodeSource().getLocation()},
          FreshTypes.class.getClassLoader());
      String more = System.getProperty("listsmith.moreTestClasses");
      if (more != null) {
        try {
          addURL(Path.of(more).toUri().toURL());
        } catch (MalformedURLException e) {
          throw new IllegalArgumentException(more, e);
        }
      }
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!isUserCode(name)) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }

    /**
     * Whether a class is a test that uses the library from outside. One that shares a package with
     * the library, where each has a package-info, must share its loader too.
     */
    private boolean isUserCode(String name) {
      String file = name.replace('.', '/') + ".class";
      String info = file.substring(0, file.lastIndexOf('/') + 1) + "package-info.class";
      return findResource(file) != null
          && !isPartOfTheSetUp(name)
          && (getResource(info) == null || findResource(info) != null);
    }

    private static boolean isPartOfTheSetUp(String name) {
      return name.startsWith(FreshTypes.class.getName())
          || name.equals(QuickListing.class.getName());
    }
  }
}

package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.query.GetterRef;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ClassLoaderTest {
  private static final List<Object> ANSWERS =
      List.of(List.of("p7", 19L, 10L, 5L, 1, 1L, 1), true, 1000, 0, true);

  @Test
  void oneTypeWorksInTwoLoadersAndTheDroppedOneIsCollected() throws Exception {
    ClassLoader kept = new Isolating(Plugin.class.getName());
    assertThat(run(kept)).isEqualTo(ANSWERS);
    assertCollected(runAndDrop(Plugin.class.getName()));
    assertThat(run(kept)).isEqualTo(ANSWERS);
  }

  /** The JDK's own handles for {@code Record.equals} remember the last loader that used them. */
  @Test
  @Tag("slow")
  void aLoaderThatHoldsListsmithItselfIsCollectedOnceItsSuccessorRuns() throws Exception {
    Reference<ClassLoader> first = runAndDrop("dev.listsmith.");
    assertThat(run(new Isolating("dev.listsmith."))).isEqualTo(ANSWERS);
    assertCollected(first);
  }

  /** Reads a collection whose type and elements only the loader of this class can see. */
  public static final class Reader implements Callable<Object> {
    record Word(String text) implements Serializable {}

    interface Words extends List<Word>, Serializable {}

    @Override
    public Object call() throws Exception {
      Words words = DelegatingCollection.copyOf(Words.class, List.of(new Word("a")));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(words);
      }
      Object read =
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
      return read instanceof Words && read.equals(words);
    }
  }

  @Test
  void aStreamFindsClassesThroughTheCallersLoaderAndNotListsmiths() throws Exception {
    Class<?> reader =
        new Isolating(ClassLoaderTest.class.getName()).loadClass(Reader.class.getName());
    assertThat(((Callable<?>) reader.getConstructor().newInstance()).call()).isEqualTo(true);
  }

  /** Names a property of a class that only the loader of this class can see. */
  public static final class Namer implements Callable<Object> {
    record Label(String text) {}

    @Override
    public Object call() {
      return GetterRef.path(Label::text, String::length);
    }
  }

  @Test
  void theCachedPathOfAMethodReferenceKeepsNoLoaderAlive() throws Exception {
    assertCollected(nameAndDrop(ClassLoaderTest.class.getName()));
  }

  private static Reference<ClassLoader> nameAndDrop(String prefix) throws Exception {
    ClassLoader loader = new Isolating(prefix);
    Object namer = loader.loadClass(Namer.class.getName()).getConstructor().newInstance();
    assertThat(((Callable<?>) namer).call()).isEqualTo("text.length");
    return new WeakReference<>(loader);
  }

  private static Reference<ClassLoader> runAndDrop(String prefix) throws Exception {
    ClassLoader loader = new Isolating(prefix);
    assertThat(run(loader)).isEqualTo(ANSWERS);
    return new WeakReference<>(loader);
  }

  private static Object run(ClassLoader loader) throws Exception {
    Class<?> plugin = loader.loadClass(Plugin.class.getName());
    assertThat(plugin).isNotSameAs(Plugin.class);
    return ((Callable<?>) plugin.getConstructor().newInstance()).call();
  }

  private static void assertCollected(Reference<ClassLoader> loader) throws InterruptedException {
    for (int attempt = 0; attempt < 20 && !loader.refersTo(null); attempt++) {
      System.gc();
      Thread.sleep(10L * attempt);
    }
    assertThat(loader.get()).isNull();
  }

  /** Defines its own copy of each class whose name has a prefix. */
  private static final class Isolating extends ClassLoader {
    private final String prefix;

    Isolating(String prefix) {
      super(ClassLoaderTest.class.getClassLoader());
      this.prefix = prefix;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      } else if (!name.startsWith(prefix)) {
        return super.loadClass(name, resolve);
      }
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (in == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}

package dev.listsmith.benchmarks.sweep;

import dev.listsmith.benchmarks.sweep.model.ElementKind;
import dev.listsmith.benchmarks.sweep.model.Item;
import dev.listsmith.benchmarks.sweep.model.ItemBean;
import dev.listsmith.benchmarks.sweep.model.ItemBeans;
import dev.listsmith.benchmarks.sweep.model.Items;
import dev.listsmith.benchmarks.sweep.model.KeyedItemBeans;
import dev.listsmith.benchmarks.sweep.model.KeyedItems;
import dev.listsmith.benchmarks.sweep.model.Trial;
import dev.listsmith.benchmarks.sweep.model.Way;
import dev.listsmith.benchmarks.sweep.shapes.Driver;
import dev.listsmith.benchmarks.sweep.shapes.Shape;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import net.bytebuddy.jar.asm.commons.ClassRemapper;
import net.bytebuddy.jar.asm.commons.SimpleRemapper;

/**
 * Loads the package of the shapes anew, for one side of one shape.
 *
 * <p>The JIT keeps one record of types for each call in the code. If hundreds of shapes went
 * through one timing loop and one set of helper loops, it would see hundreds of lambdas there and
 * inline none, which costs more than a whole query on ten elements. In a copy of its own, each side
 * is compiled as it would be in a program. The library and the JDK are not copied: they are shared,
 * as they are in a program.
 *
 * <p>The copy for beans has each mention of the record replaced by the bean, and each accessor by
 * its getter, so a shape is written once.
 */
final class PrivateCopy extends ClassLoader {
  private static final String SHAPES = Shape.class.getPackageName() + ".";
  private static final Map<String, String> FOR_BEANS = namesForBeans();

  private final Map<String, String> renamed;

  private PrivateCopy(ElementKind kind) {
    super(PrivateCopy.class.getClassLoader());
    renamed = kind == ElementKind.BEANS ? FOR_BEANS : Map.of();
  }

  static Trial of(Entry entry, Way way, ElementKind kind) {
    ClassLoader copy = new PrivateCopy(kind);
    try {
      Object group = copy.loadClass(entry.group().getName()).getConstructor().newInstance();
      return (Trial)
          Objects.requireNonNull(
              copy.loadClass(Driver.class.getName())
                  .getMethod("of", Supplier.class, int.class, Way.class)
                  .invoke(null, group, entry.index(), way));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(entry.name() + " cannot be set up.", e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith(SHAPES)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    ClassWriter writer = new ClassWriter(0);
    read(name).accept(new ClassRemapper(writer, new SimpleRemapper(Opcodes.ASM9, renamed)), 0);
    byte[] bytes = writer.toByteArray();
    return defineClass(name, bytes, 0, bytes.length);
  }

  static ClassReader read(String name) throws ClassNotFoundException {
    try (InputStream file =
        PrivateCopy.class.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
      if (file == null) {
        throw new ClassNotFoundException(name);
      }
      return new ClassReader(file);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static Map<String, String> namesForBeans() {
    Map<String, String> names = new HashMap<>();
    String item = Type.getInternalName(Item.class);
    names.put(item, Type.getInternalName(ItemBean.class));
    names.put(Type.getInternalName(Items.class), Type.getInternalName(ItemBeans.class));
    names.put(Type.getInternalName(KeyedItems.class), Type.getInternalName(KeyedItemBeans.class));
    for (RecordComponent component : Item.class.getRecordComponents()) {
      String name = component.getName();
      names.put(
          item + "." + name + Type.getMethodDescriptor(component.getAccessor()),
          (component.getType() == boolean.class ? "is" : "get")
              + Character.toUpperCase(name.charAt(0))
              + name.substring(1));
    }
    return names;
  }
}

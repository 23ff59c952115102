package dev.listsmith.benchmarks.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.benchmarks.sweep.model.Finders;
import dev.listsmith.benchmarks.sweep.model.Items;
import dev.listsmith.benchmarks.sweep.shapes.ListChanges;
import dev.listsmith.benchmarks.sweep.shapes.Reads;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.name.Verb;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.junit.jupiter.api.Test;

/** Reads the shapes' class files, to see that they call all that the library offers. */
class CoverageTest {
  /** They describe a query or a value, and do no work on the elements. */
  private static final Set<String> NOT_WORK =
      Set.of("respondsTo", "explain", "path", "isDescending", "factory");

  /** Streams and loops call these for the shapes. */
  private static final Set<String> CALLED_BY_THE_JDK = Set.of("spliterator", "iterator");

  private static final Set<String> CALLED = called();

  private static Set<String> called() {
    Set<String> library =
        Stream.of(
                Items.class,
                QueryableList.class,
                DelegatingCollection.class,
                Condition.class,
                Sort.class)
            .map(Type::getInternalName)
            .collect(Collectors.toSet());
    Set<String> called = new HashSet<>();
    for (Class<?> group : Entry.all().stream().map(Entry::group).distinct().toList()) {
      boolean listIsListsmithToo = group == Reads.class || group == ListChanges.class;
      MethodVisitor calls =
          new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitMethodInsn(
                int opcode, String owner, String name, String descriptor, boolean onInterface) {
              if (library.contains(owner)
                  || (listIsListsmithToo && owner.equals("java/util/List"))) {
                called.add(signature(name, descriptor));
              }
            }
          };
      read(group)
          .accept(
              new ClassVisitor(Opcodes.ASM9) {
                @Override
                public MethodVisitor visitMethod(
                    int access, String name, String descriptor, String signature, String[] thrown) {
                  return calls;
                }
              },
              0);
    }
    return called;
  }

  private static ClassReader read(Class<?> group) {
    try {
      return PrivateCopy.read(group.getName());
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static String signature(String name, String descriptor) {
    return name + descriptor.substring(0, descriptor.indexOf(')') + 1);
  }

  @Test
  void everyMethodOfTheApiAndEveryFinderHasAShape() {
    assertThat(
            Stream.of(
                    Finders.class,
                    DelegatingCollection.class,
                    List.class,
                    Condition.class,
                    Sort.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                .filter(
                    method ->
                        !(method.getDeclaringClass() == List.class
                            && Modifier.isStatic(method.getModifiers())))
                .filter(
                    method ->
                        !NOT_WORK.contains(method.getName())
                            && !CALLED_BY_THE_JDK.contains(method.getName())
                            && !method.getName().equals("toString"))
                .map(method -> signature(method.getName(), Type.getMethodDescriptor(method)))
                .filter(signature -> !CALLED.contains(signature)))
        .isEmpty();
  }

  @Test
  void everyOperatorVerbAndAggregateHasAFinder() {
    List<String> finders =
        Stream.of(Finders.class.getDeclaredMethods()).map(Method::getName).toList();
    for (Operator operator : Operator.values()) {
      assertThat(finders)
          .as(operator.name())
          .anyMatch(name -> operator.spellings().stream().anyMatch(name::endsWith));
    }
    Stream.concat(
            Stream.of(Verb.values()).map(Verb::word),
            Stream.of("sumOf", "minOf", "maxOf", "averageOf", "countPer", "groupBy"))
        .forEach(word -> assertThat(finders).as(word).anyMatch(name -> name.startsWith(word)));
  }
}

package dev.listsmith.query.property;

import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.PUTFIELD;

import dev.listsmith.query.jit.Invoker;
import dev.listsmith.query.jit.WarmingInvoker;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.Persistence;
import dev.listsmith.query.reflect.Proxies;
import dev.listsmith.query.value.Values;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Whether one field or getter always gives the same value, on the instances of exactly one class.
 *
 * <p>It does if it is a final field, or a getter that only returns one, and no framework sets that
 * field by reflection. Two things can still spoil that for a single instance, so each is checked
 * too. An agent can rewrite a loaded class, as Mockito does to mock a final one: the getter must
 * really give what the field holds. And a constructor can hand out {@code this} before it has set
 * the field: where one might, a field that is still zero or null proves nothing.
 */
final class Verdict {
  private static final Verdict ALWAYS = new Verdict(null, null);

  private static final Object SPOILED = new Object();

  private final @Nullable String objection;

  /** Gives an instance's value, or {@link #SPOILED}. It is null where all instances are alike. */
  private final @Nullable Invoker instanceCheck;

  private Verdict(@Nullable String objection, @Nullable Invoker instanceCheck) {
    this.objection = objection;
    this.instanceCheck = instanceCheck;
  }

  /** Why the member may change on this class, or null if it cannot. */
  @Nullable String objection() {
    return objection;
  }

  /** Whether the member is fixed on one instance of the class. */
  boolean holdsFor(Object instance) {
    return objection == null
        && (instanceCheck == null || instanceCheck.invoke(instance, null) != SPOILED);
  }

  /** What the member gives on an instance, if {@link #holdsFor} reads it and agrees; else null. */
  @Nullable Object valueIfFixed(Object instance) {
    Object value = instanceCheck == null ? null : instanceCheck.invoke(instance, null);
    return value == SPOILED ? null : value;
  }

  /**
   * Why the member may change on a declared type, or null if each instance's class is worth asking.
   * It reads no class file.
   */
  static @Nullable String objectionTo(Member member, Class<?> declared) {
    if (member instanceof Field && !Modifier.isFinal(member.getModifiers())) {
      return describe(member) + " is not final";
    }
    boolean concrete =
        !Modifier.isAbstract(declared.getModifiers()) && !Immutability.isConstant(declared);
    return concrete && Persistence.mayMakeEmpty(declared) ? setByFramework(declared) : null;
  }

  /**
   * Judges a member on one class.
   *
   * @param reader reads the member from an {@code Object}
   */
  static Verdict on(Member member, MethodHandle reader, Class<?> type) {
    try {
      return judge(member, reader, type);
    } catch (NoClassDefFoundError missing) {
      return against(nameOf(type) + " names a class that is missing");
    }
  }

  private static Verdict judge(Member member, MethodHandle reader, Class<?> type) {
    if (Proxies.isProxy(type)) {
      return against("an instance of " + Proxies.userClass(type).getSimpleName() + " is a proxy");
    } else if (!Classes.isJdk(type) && Persistence.maySetFinalFields(type)) {
      return against(setByFramework(type));
    }
    Field field;
    if (member instanceof Method getter) {
      Method own = Objects.requireNonNullElse(Getters.implementationOf(getter, type), getter);
      Class<?> declaring = own.getDeclaringClass();
      if (Classes.isJdk(declaring)) {
        return Values.isOrderedConstant(declaring) ? ALWAYS : against(doesMore(own));
      } else if (ClassFile.of(declaring) == null) {
        return against("the class file of " + nameOf(declaring) + " cannot be read");
      }
      field = Getters.fieldReturnedBy(getter, type);
      if (field == null) {
        return against(doesMore(own));
      }
    } else {
      field = (Field) member;
    }
    if (!Modifier.isFinal(field.getModifiers())) {
      return against("the field behind " + describe(member) + " is not final");
    } else if (Persistence.maySetFinalFields(field.getDeclaringClass())) {
      return against(setByFramework(field.getDeclaringClass()));
    }
    return new Verdict(null, check(reader, field));
  }

  private static Verdict against(String objection) {
    return new Verdict(objection, null);
  }

  private static String doesMore(Method getter) {
    return describe(getter) + " does more than return a field";
  }

  private static String setByFramework(Class<?> type) {
    return nameOf(type) + " has a persistence annotation or a constructor without arguments";
  }

  private static String describe(Member member) {
    return nameOf(member.getDeclaringClass())
        + "."
        + member.getName()
        + (member instanceof Method ? "()" : "");
  }

  private static String nameOf(Class<?> type) {
    return type.isAnonymousClass() ? type.getName() : type.getSimpleName();
  }

  /** One handle for the whole check, so that the JIT sees two reads of one field and drops both. */
  private static Invoker check(MethodHandle reader, Field field) {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    MethodType generic = MethodType.genericMethodType(1);
    try {
      MethodHandle held = field.trySetAccessible() ? lookup.unreflectGetter(field) : reader;
      MethodHandle agree =
          lookup.findStatic(
              Verdict.class,
              mayBeSeenUnset(field) ? "givenIfHeldAndSet" : "givenIfHeld",
              MethodType.genericMethodType(2));
      return new WarmingInvoker(
          MethodHandles.permuteArguments(
              MethodHandles.filterArguments(agree, 0, reader.asType(generic), held.asType(generic)),
              generic,
              0,
              0));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Access was granted, then refused: " + field, e);
    }
  }

  static @Nullable Object givenIfHeld(@Nullable Object given, @Nullable Object held) {
    boolean agree =
        Objects.equals(given, held)
            || Objects.equals(Optionals.unwrap(given), Optionals.unwrap(held));
    return agree ? given : SPOILED;
  }

  static @Nullable Object givenIfHeldAndSet(@Nullable Object given, @Nullable Object held) {
    Object value = Optionals.unwrap(held);
    boolean unset =
        value == null
            || value.equals(false)
            || value.equals('\0')
            || (value instanceof Number number && number.doubleValue() == 0);
    return unset ? SPOILED : givenIfHeld(given, held);
  }

  /** Whether a constructor that runs before the field is set might hand out the instance. */
  private static boolean mayBeSeenUnset(Field field) {
    for (Class<?> type = field.getDeclaringClass();
        !type.isRecord() && !Classes.isJdk(type);
        type = type.getSuperclass()) {
      ClassFile file = ClassFile.of(type);
      if (file == null || file.constructors().stream().anyMatch(code -> leaks(code, field))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Counts the uses of {@code this}, up to the last that sets the field. Beyond one for calling
   * another constructor and one for each access to a field, a use may hand it out.
   */
  private static boolean leaks(List<Instruction> constructor, Field field) {
    int unexplained = -1;
    boolean setsField = false;
    Instruction previous = Instruction.OTHER;
    for (Instruction step : constructor) {
      if (step.equals(Instruction.LOAD_THIS)) {
        unexplained++;
      } else if (step.opcode() == GETFIELD && previous.equals(Instruction.LOAD_THIS)) {
        unexplained--;
      } else if (step.opcode() == PUTFIELD) {
        unexplained--;
        if (step.name().equals(field.getName())
            && step.owner().equals(field.getDeclaringClass().getName())) {
          if (unexplained > 0) {
            return true;
          }
          setsField = true;
        }
      }
      previous = step;
    }
    return !setsField && unexplained > 0;
  }
}

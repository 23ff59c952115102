package dev.listsmith.hibernate;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.models.internal.ParameterizedTypeDetailsImpl;
import org.hibernate.models.spi.ClassDetails;
import org.hibernate.models.spi.ClassDetailsRegistry;
import org.hibernate.models.spi.FieldDetails;
import org.hibernate.models.spi.MemberDetails;
import org.hibernate.models.spi.MethodDetails;
import org.hibernate.models.spi.MutableMemberDetails;
import org.hibernate.models.spi.TypeDetails;
import org.hibernate.models.spi.TypeDetailsHelper;
import org.jspecify.annotations.Nullable;

/**
 * Hibernate binds a member only if it is a {@code Collection}, and a narrow type is just {@code
 * Iterable}. So in Hibernate's model of the class, this shows such a member as a {@code List}.
 */
final class NarrowMembers implements InvocationHandler {
  private final MemberDetails real;
  private final TypeDetails list;

  private NarrowMembers(MemberDetails real, ClassDetailsRegistry classes) {
    this.real = real;
    TypeDetails iterable = TypeDetailsHelper.resolveSuperType(real.getType(), Iterable.class);
    this.list =
        new ParameterizedTypeDetailsImpl(
            classes.resolveClassDetails(List.class.getName()),
            iterable.getTypeKind() == TypeDetails.Kind.PARAMETERIZED_TYPE
                ? iterable.asParameterizedType().getArguments()
                : List.of(),
            real.getDeclaringType());
  }

  static void showAsList(Member member, BootstrapContext bootstrap) {
    ClassDetailsRegistry classes = bootstrap.getModelsContext().getClassDetailsRegistry();
    ClassDetails owner = classes.resolveClassDetails(member.getDeclaringClass().getName());
    replace(member, owner.getFields(), FieldDetails.class, classes);
    replace(member, owner.getMethods(), MethodDetails.class, classes);
  }

  private static <D extends MemberDetails> void replace(
      Member member, List<D> members, Class<D> kind, ClassDetailsRegistry classes) {
    for (int i = 0; i < members.size(); i++) {
      D each = members.get(i);
      if (!each.isPlural() && member.equals(each.toJavaMember())) {
        Class<?>[] interfaces = {kind, MutableMemberDetails.class};
        members.set(
            i,
            kind.cast(
                Proxy.newProxyInstance(
                    kind.getClassLoader(), interfaces, new NarrowMembers(each, classes))));
      }
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // as the real one compares
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    return switch (method.getName()) {
      case "getType" -> list;
      case "isPlural" -> true;
      case "equals" -> proxy == arguments[0];
      case "asMemberDetails", "asFieldDetails", "asMethodDetails" -> proxy;
      default ->
          // These work out their answers from the two above.
          method.isDefault() && method.getName().endsWith("Type")
              ? InvocationHandler.invokeDefault(proxy, method, arguments)
              : passOn(method, arguments);
    };
  }

  private @Nullable Object passOn(Method method, Object[] arguments) throws Throwable {
    try {
      return method.invoke(real, arguments);
    } catch (InvocationTargetException thrown) {
      throw Objects.requireNonNull(thrown.getCause());
    }
  }
}

package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.generate.LibraryMethod;
import dev.listsmith.list.CachedValue;
import dev.listsmith.list.Generated;
import dev.listsmith.list.GuardedList;
import dev.listsmith.list.ListLock;
import dev.listsmith.list.SingleChanges;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** Shows the compiler the methods that generated code names by strings. */
class LibraryMethodTest {
  interface Takes0<T> extends Serializable {
    void call(T receiver) throws Exception;
  }

  interface Takes1<T, A> extends Serializable {
    void call(T receiver, A first);
  }

  interface Takes2<T, A, B> extends Serializable {
    void call(T receiver, A first, B second);
  }

  interface Takes3<T, A, B, C> extends Serializable {
    void call(T receiver, A first, B second, C third);
  }

  private static Serializable referenceTo(LibraryMethod method) {
    return switch (method) {
      case LIST -> (Takes0<Generated>) Generated::listsmith$list;
      case INSTANCE -> (Takes0<GuardedList>) GuardedList::instance;
      case NOTE_READ -> (Takes0<GuardedList>) GuardedList::noteRead;
      case LOCK -> (Takes0<GuardedList>) GuardedList::lock;
      case ENTER -> (Takes0<ListLock>) ListLock::enter;
      case EXIT -> (Takes1<ListLock, Boolean>) ListLock::exit;
      case EXIT_AFTER -> (Takes2<ListLock, Throwable, Boolean>) ListLock::exitAfter;
      case STORAGE -> (Takes0<GuardedList>) GuardedList::storage;
      case SERIAL_FORM -> (Takes0<GuardedList>) GuardedList::serialForm;
      case METHOD_MISSING -> (Takes2<GuardedList, String, Object>) GuardedList::methodMissing;
      case HANDLER -> (Takes1<GuardedList, Integer>) GuardedList::handler;
      case RUN -> (Applies) BiFunction::apply;
      case START_COPY -> (Takes0<GuardedList>) GuardedList::startCopy;
      case FINISH_COPY -> (Takes1<GuardedList, GuardedList>) GuardedList::finishCopy;
      case SINGLE_CHANGES -> (Takes0<GuardedList>) GuardedList::singleChanges;
      case ADD -> (Takes2<SingleChanges, GuardedList, Object>) SingleChanges::add;
      case INSERT -> (Takes3<SingleChanges, GuardedList, Integer, Object>) SingleChanges::add;
      case SET -> (Takes3<SingleChanges, GuardedList, Integer, Object>) SingleChanges::set;
      case REMOVE -> (Takes2<SingleChanges, GuardedList, Integer>) SingleChanges::remove;
      case CACHED_VALUE -> (Takes2<GuardedList, Integer, Integer>) GuardedList::cachedValue;
      case IS_FILLED -> (Takes0<CachedValue>) CachedValue::isFilled;
      case FILL -> (Takes1<CachedValue, Object>) CachedValue::fill;
      case VALUE -> (Takes0<CachedValue>) CachedValue::value;
    };
  }

  @Test
  void eachNameIsThatOfTheMethodReferredTo() throws ReflectiveOperationException {
    for (LibraryMethod method : LibraryMethod.values()) {
      Serializable reference = referenceTo(method);
      Method describe = reference.getClass().getDeclaredMethod("writeReplace");
      describe.setAccessible(true);
      assertThat(((SerializedLambda) describe.invoke(reference)).getImplMethodName())
          .isEqualTo(method.method().getName());
    }
  }

  interface Applies extends Serializable {
    Object call(BiFunction<Object, Object, Object> handler, Object list, Object arguments);
  }
}

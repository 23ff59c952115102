package dev.listsmith.gson;

import com.google.gson.Gson;
import com.google.gson.InstanceCreator;
import com.google.gson.JsonIOException;
import com.google.gson.ReflectionAccessFilter;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import dev.listsmith.bridge.DeclaredTypes;
import dev.listsmith.bridge.GuardedCollection;
import java.io.IOException;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Uses our adapter only for what Gson could not do without it. That is decided for writing and for
 * reading apart, since a user's serializer need not come with a deserializer.
 */
final class OwnWayFirst extends TypeAdapter<@Nullable Iterable<?>> {
  private final Gson gson;
  private final TypeAdapterFactory listsmith;
  private final TypeToken<Iterable<?>> type;
  private final TypeAdapter<Iterable<?>> ours;

  /** What Gson would use without us. Null if it has nothing. */
  private final @Nullable TypeAdapter<Iterable<?>> next;

  /** If the type does not name Listsmith, it may be the base of somebody's own classes. */
  private final boolean isMarked;

  /** Found at the first read, since finding it needs the adapters that are still being made. */
  private volatile @Nullable TypeAdapter<Iterable<?>> reader;

  private volatile @Nullable Boolean writes;

  @SuppressWarnings("unchecked") // every declared type is an Iterable
  OwnWayFirst(
      Gson gson, TypeAdapterFactory listsmith, TypeToken<?> type, TypeAdapter<Iterable<?>> ours) {
    this.gson = gson;
    this.listsmith = listsmith;
    this.type = (TypeToken<Iterable<?>>) type;
    this.ours = ours;
    next = nextIn(gson);
    isMarked = DeclaredTypes.isMarked(type.getRawType());
  }

  private @Nullable TypeAdapter<Iterable<?>> nextIn(Gson owner) {
    try {
      return owner.getDelegateAdapter(listsmith, type);
    } catch (JsonIOException unreadableFields) {
      // Gson has taken an abstract class for a bean. Its fields are no part of our JSON.
      if (type.getRawType().isInterface()) {
        throw unreadableFields;
      }
      return null;
    }
  }

  private boolean isUsers() {
    return next != null && !ListsmithTypeAdapterFactory.isGsonsOwn(next);
  }

  @Override
  @SuppressWarnings("unchecked") // the adapter is that of the value's class
  public void write(JsonWriter out, @Nullable Iterable<?> value) throws IOException {
    if (next != null
        && isUsers()
        && (GuardedCollection.of(value) == null || usersAdapterWrites(value))) {
      next.write(out, value);
    } else if (value != null && !isMarked && isOfConcreteClass(value)) {
      ((TypeAdapter<Iterable<?>>) gson.getAdapter(value.getClass())).write(out, value);
    } else {
      ours.write(out, value);
    }
  }

  /**
   * A deserializer alone passes writing on to Gson, which would take a narrow type for a bean. Gson
   * then asks whether it may use reflection, so the first value is written with a filter that notes
   * the question.
   */
  private boolean usersAdapterWrites(@Nullable Iterable<?> value) {
    Boolean known = writes;
    if (known == null) {
      AtomicBoolean isPassedOn = new AtomicBoolean();
      ReflectionAccessFilter noting =
          each -> {
            isPassedOn.compareAndSet(false, each == type.getRawType());
            return ReflectionAccessFilter.FilterResult.INDECISIVE;
          };
      TypeAdapter<Iterable<?>> trial =
          nextIn(gson.newBuilder().addReflectionAccessFilter(noting).create());
      isPassedOn.set(false);
      try {
        var unused = Objects.requireNonNull(trial).toJsonTree(value);
      } catch (RuntimeException failure) {
        if (!isPassedOn.get()) {
          return true; // the real attempt will report it
        }
      }
      known = !isPassedOn.get();
      writes = known;
    }
    return known;
  }

  /** Gson cannot write a lambda or an anonymous class. */
  private static boolean isOfConcreteClass(Object value) {
    return GuardedCollection.of(value) == null
        && !value.getClass().isSynthetic()
        && !value.getClass().isAnonymousClass();
  }

  @Override
  public @Nullable Iterable<?> read(JsonReader in) throws IOException {
    if (next != null && !isMarked && in.peek() == JsonToken.BEGIN_OBJECT) {
      return next.read(in);
    }
    TypeAdapter<Iterable<?>> known = reader;
    if (known == null) {
      known =
          next != null && (isUsers() ? usersAdapterReads() : hasInstanceCreator(next))
              ? next
              : ours;
      reader = known;
    }
    return known.read(in);
  }

  /**
   * Gson does not tell whether an adapter passes reading on to Gson's own. Those begin by asking
   * for an instance, so an empty array is read with a creator that notes the request.
   */
  private boolean usersAdapterReads() {
    AtomicBoolean isPassedOn = new AtomicBoolean();
    InstanceCreator<Object> noting =
        unused -> {
          isPassedOn.set(true);
          throw new JsonIOException("This was only a trial.");
        };
    try {
      TypeAdapter<Iterable<?>> trial =
          nextIn(gson.newBuilder().registerTypeAdapter(type.getType(), noting).create());
      return trial != null && (trial.fromJson("[]") == null || !isPassedOn.get());
    } catch (IOException | RuntimeException refused) {
      return !isPassedOn.get() || (next != null && hasInstanceCreator(next));
    }
  }

  private boolean hasInstanceCreator(TypeAdapter<Iterable<?>> gsons) {
    if (isMarked || !Collection.class.isAssignableFrom(type.getRawType())) {
      return false;
    }
    try {
      Object empty = gsons.fromJson("[]");
      return type.getRawType().isInstance(empty) && GuardedCollection.of(empty) == null;
    } catch (IOException | RuntimeException noWayToMakeOne) {
      return false;
    }
  }
}

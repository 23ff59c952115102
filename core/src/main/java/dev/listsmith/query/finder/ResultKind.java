package dev.listsmith.query.finder;

import dev.listsmith.query.name.Subject;
import dev.listsmith.query.name.Verb;
import dev.listsmith.query.reflect.TypeRef;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a finder gives back: its matches, the first of them, their number, or whether there are any.
 */
enum ResultKind {
  MANY,
  OPTIONAL,
  /** The element, or null. */
  NULLABLE,
  /** The element, or {@code NoSuchElementException}. */
  REQUIRED,
  INT,
  LONG,
  BOOLEAN,
  NOTHING;

  boolean isSingle() {
    return this == OPTIONAL || this == NULLABLE || this == REQUIRED;
  }

  /** The return type of an undeclared finder. */
  static TypeRef byName(Subject subject, QueryContext context) {
    return switch (subject.verb()) {
      case COUNT, DELETE, REMOVE, UPDATE -> TypeRef.of(long.class);
      case EXISTS -> TypeRef.of(boolean.class);
      case STREAM -> TypeRef.of(Stream.class);
      case FIND, GET, READ, QUERY, SEARCH -> {
        TypeRef single =
            subject.verb() == Verb.GET ? context.element() : TypeRef.of(Optional.class);
        yield subject.plural() ? TypeRef.of(context.collection()) : single;
      }
    };
  }

  /** The kind that a return type stands for. Refuses one that does not suit the verb. */
  static ResultKind of(Verb verb, TypeRef returned, Signature signature, QueryContext context) {
    Class<?> type = returned.boxed();
    ResultKind count = type == Integer.class ? INT : type == Long.class ? LONG : null;
    boolean many = Container.ofElements(returned, context) != null;
    String element = context.element().toString();
    String collection = context.collection().getSimpleName();
    if (verb == Verb.COUNT) {
      return required(count, signature, "int or long");
    } else if (verb == Verb.EXISTS) {
      return required(type == Boolean.class ? BOOLEAN : null, signature, "boolean");
    } else if (verb.changes()) {
      ResultKind other =
          type == Void.class ? NOTHING : type == Boolean.class ? BOOLEAN : many ? MANY : null;
      return required(
          count != null ? count : other,
          signature,
          "void, int, long, boolean, " + collection + " or List<" + element + ">");
    } else if (many) {
      return MANY;
    } else if (verb == Verb.STREAM) {
      throw signature.cannotReturn("Stream<" + element + ">");
    } else if (type == Optional.class && returned.argument(0).accepts(context.element())) {
      return OPTIONAL;
    }
    boolean bare = !returned.raw().isPrimitive() && returned.accepts(context.element());
    return required(
        bare ? verb == Verb.GET ? REQUIRED : NULLABLE : null,
        signature,
        collection
            + ", "
            + element
            + ", an Optional, List, Set or Stream of "
            + element
            + ", or an array");
  }

  private static ResultKind required(
      @Nullable ResultKind resultKind, Signature signature, String instead) {
    if (resultKind == null) {
      throw signature.cannotReturn(instead);
    }
    return resultKind;
  }

  /** Shapes the first match, if there is one. */
  @Nullable Object ofFirst(@Nullable Object element, Object query) {
    if (this == OPTIONAL) {
      return Optional.ofNullable(element);
    } else if (element == null && this == REQUIRED) {
      throw new NoSuchElementException(query + ": no element matches.");
    }
    return element;
  }

  /** Shapes the number of matches. */
  @Nullable Object ofCount(int count) {
    if (this == INT) {
      return count;
    } else if (this == LONG) {
      return (long) count;
    }
    return this == BOOLEAN ? count > 0 : null;
  }
}

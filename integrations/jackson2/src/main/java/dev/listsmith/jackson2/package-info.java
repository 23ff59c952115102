/**
 * Listsmith for Jackson 2. Start at {@link dev.listsmith.jackson2.ListsmithModule}.
 *
 * <h2>When a property keeps its factory</h2>
 *
 * <p>A new collection keeps the factory of the one that it replaces in a field, in a setter or a
 * builder's method with {@code @JsonMerge}, and behind a creator's parameter in an update or when
 * the key is repeated. The factory is lost once a read ends with the property null. A merged or
 * getter-only {@code Map}, {@code AtomicReference} or {@code Optional} keeps the factory under each
 * key that held a collection. A new key gets only the type's own rules, and so does a replaced
 * value in a map that is the root of an update or a creator's parameter. Register the factory to
 * cover them all.
 *
 * <h2>Limits</h2>
 *
 * <ul>
 *   <li>Only {@code @JsonDeserialize} or an abstract type mapping overrides a registered factory.
 *   <li>Jackson fills a collection through its getter only if that returns a {@code Collection} or
 *       has {@code @JsonMerge}.
 *   <li>A getter that wraps a field is called while the bean is half read. If its rules depend on
 *       another property, put that property first.
 *   <li>A type id keeps a field's rules if it names a JDK list, {@code QueryableList}, the type
 *       that the field held, or a supertype of that.
 *   <li>A serializer of your own writes the type id too. Give it the declared type, not the class
 *       of the value.
 *   <li>With {@code @JsonIdentityInfo}, a forward reference is refused, since no rule could check
 *       it.
 *   <li>{@code @JsonManagedReference} needs a type that is a {@code Collection}.
 *   <li>Hooks can run twice when Jackson replaces a collection from a factory with settings: if the
 *       value has a type id, is inside a merged map or reference, or comes before the arguments of
 *       the bean's creator. For a field, register the factory to avoid it.
 * </ul>
 */
@NullMarked
package dev.listsmith.jackson2;

import org.jspecify.annotations.NullMarked;

package dev.listsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Forwards an abstract method under another name, or to another field or accessor. If it returns
 * the declared type and its target does not, it returns {@code this}.
 *
 * <p>The target may be any name that a bodiless method could have: a method of the list, a finder,
 * an aggregate, a delete or a save. It need not be declared. A method that returns the declared
 * type from a delete, an update or a save returns {@code this}, and not the elements that it
 * changed.
 *
 * <p>With no {@link #to} it reaches the guarded list, past any override and any {@link Forwarding},
 * so an override can use it as its {@code super}. What goes to a field is not guarded, and each
 * result and view has fields of its own.
 *
 * <pre>
 * interface Jobs extends Iterable&lt;Job&gt; {
 *   &#64;Forward("add") Jobs enqueue(Job job);
 *   &#64;Forward("removeFirst") Job dequeue();
 *   &#64;Forward("findByOwnerIgnoreCase") Jobs of(String owner);
 *   &#64;Forward(value = "deleteByOwner", onCopy = true) Jobs without(String owner);
 * }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Forward {
  /** {@return the name of the target method; by default this method's own} */
  String value() default "";

  /** {@return a field or no-argument method of the declared type; by default the list} */
  String to() default "";

  /**
   * Makes the change on a copy, and returns the copy. So a type can be immutable. Every rule judges
   * the change, and no listener hears of it. {@link Allows} and {@code readOnly()} do not forbid
   * it, and hold for the copy as for its source.
   *
   * <p>The target must change the list, the method must return the declared type, and there can be
   * no {@link #to}.
   *
   * @return whether to leave this collection as it is
   */
  boolean onCopy() default false;
}

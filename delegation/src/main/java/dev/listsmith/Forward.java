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
 * <p>With no {@link #to} it reaches the guarded list, past any override and any {@link Forwarding},
 * so an override can use it as its {@code super}. What goes to a field is not guarded, and each
 * result and view has fields of its own.
 *
 * <pre>
 * interface Jobs extends Iterable&lt;Job&gt; {
 *   &#64;Forward("add") Jobs enqueue(Job job);
 *   &#64;Forward("removeFirst") Job dequeue();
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
}

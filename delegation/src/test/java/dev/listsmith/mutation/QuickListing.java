package dev.listsmith.mutation;

import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.mockito.invocation.Invocation;

/**
 * Leaves out the bodies of the tests while PIT lists them. It does so by running them, in each of
 * its hundreds of JVMs, and ignores the results. Only PIT's JVMs load this extension.
 */
public final class QuickListing implements InvocationInterceptor {
  @Override
  public void interceptTestMethod(
      Invocation<Void> body, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    runUnlessListing(body);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> body, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    runUnlessListing(body);
  }

  @Override
  public void interceptDynamicTest(
      Invocation<Void> body, DynamicTestInvocationContext test, ExtensionContext context)
      throws Throwable {
    runUnlessListing(body);
  }

  private static void runUnlessListing(Invocation<Void> body) throws Throwable {
    if (Pit.isListingTests()) {
      body.skip();
    } else {
      body.proceed();
    }
  }
}

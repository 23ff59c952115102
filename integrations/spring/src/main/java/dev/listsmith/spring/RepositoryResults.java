package dev.listsmith.spring;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.ResolvableType;
import org.springframework.data.repository.core.RepositoryInformation;
import org.springframework.data.repository.core.support.RepositoryFactoryBeanSupport;
import org.springframework.data.repository.core.support.RepositoryFactorySupport;
import org.springframework.util.ClassUtils;

/**
 * Lets a method of a Spring Data repository return a declared type.
 *
 * <p>Spring Data converts a result with services that nobody can add to, and takes a narrow type
 * for a single row. So each such method gets a twin that returns a {@code List}, in a second
 * repository from the same factory. A call runs the twin, within the first repository's
 * transaction, and loads the list.
 */
record RepositoryResults(FactoryBeans factories) implements BeanPostProcessor {
  private record Twin(Method method, Target result) {}

  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (bean instanceof RepositoryFactoryBeanSupport<?, ?, ?> repository) {
      repository.addRepositoryFactoryCustomizer(
          factory ->
              factory.addRepositoryProxyPostProcessor(
                  (proxy, about) -> redirect(proxy, about, factory)));
    }
    return bean;
  }

  private void redirect(
      ProxyFactory proxy, RepositoryInformation about, RepositoryFactorySupport factory) {
    Class<?> repository = about.getRepositoryInterface();
    Map<Method, Target> results = new HashMap<>();
    for (Method method : repository.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers()) && !isWrittenByUser(method, about)) {
        Target result = factories.claim(ResolvableType.forMethodReturnType(method, repository));
        if (result != null) {
          results.put(method, result);
        }
      }
    }
    if (results.isEmpty()) {
      return;
    }
    Class<?> twinType = TwinInterface.define(about, results);
    Object twinRepository = factory.getRepository(twinType);
    Map<Method, Twin> twins = new HashMap<>();
    results.forEach(
        (method, result) ->
            twins.put(
                method,
                new Twin(
                    ClassUtils.getMethod(
                        twinType, method.getName(), TwinInterface.parametersOf(method, repository)),
                    result)));
    proxy.addAdvice(
        (MethodInterceptor)
            call -> {
              Twin twin = twins.get(call.getMethod());
              if (twin == null) {
                return call.proceed();
              }
              Object rows =
                  AopUtils.invokeJoinpointUsingReflection(
                      twinRepository, twin.method, call.getArguments());
              return factories
                  .factoryFor(twin.result)
                  .copyOf((List<?>) Objects.requireNonNull(rows));
            });
  }

  /** In a fragment, whose own code makes the collection. */
  private static boolean isWrittenByUser(Method method, RepositoryInformation about) {
    return about.getFragments().stream()
        .anyMatch(
            fragment ->
                fragment
                    .methods()
                    .anyMatch(
                        own ->
                            own.getName().equals(method.getName())
                                && Arrays.equals(
                                    own.getParameterTypes(), method.getParameterTypes())
                                && method.getReturnType().isAssignableFrom(own.getReturnType())));
  }
}

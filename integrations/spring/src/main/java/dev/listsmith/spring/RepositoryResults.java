package dev.listsmith.spring;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AdvisedSupport;
import org.springframework.aop.framework.AdvisedSupportListener;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.ResolvableType;
import org.springframework.data.repository.core.RepositoryInformation;
import org.springframework.data.repository.core.support.RepositoryFactoryBeanSupport;
import org.springframework.data.repository.core.support.RepositoryFactorySupport;
import org.springframework.data.util.Streamable;
import org.springframework.util.ClassUtils;

/**
 * Lets a method of a Spring Data repository return a declared type.
 *
 * <p>Spring Data converts a result with services that nobody can add to, and takes a narrow type
 * for a single row. A call therefore passes all of the repository's advice, such as its
 * transaction, and is taken aside just before it would run. A fragment or the base class is then
 * called as usual. A query is run by its {@linkplain TwinInterface twin}, which returns a list.
 */
record RepositoryResults(FactoryBeans factories) implements BeanPostProcessor {
  /** What a method returns: a collection of ours, perhaps in an {@code Optional} or a future. */
  private record Result(Target target, Class<?> returned) {
    boolean isWrapped() {
      return returned != target.type();
    }

    Object wrap(Object collection) {
      if (!isWrapped()) {
        return collection;
      }
      return returned == Optional.class
          ? Optional.of(collection)
          : CompletableFuture.completedFuture(collection);
    }
  }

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
    Map<Method, Result> results = new HashMap<>();
    Map<Method, Boolean> queries = new HashMap<>();
    for (Method method : about.getRepositoryInterface().getMethods()) {
      Result result = Modifier.isAbstract(method.getModifiers()) ? resultOf(method, about) : null;
      if (result != null && isQuery(method, about)) {
        queries.put(method, result.isWrapped());
        results.put(method, result);
      } else if (result != null && !result.isWrapped()) {
        results.put(method, result);
      }
    }
    if (results.isEmpty()) {
      return;
    }
    Map<Method, MethodInterceptor> twins = twinsOf(queries, about, factory);
    // The advice is complete only when the proxy is made.
    proxy.addListener(
        new AdvisedSupportListener() {
          @Override
          public void activated(AdvisedSupport advised) {
            int place = placeOfQueries(advised);
            MethodInterceptor fragments =
                (MethodInterceptor) advised.getAdvisors()[place + 1].getAdvice();
            MethodInterceptor loading =
                call -> {
                  Result result = results.get(call.getMethod());
                  return result == null
                      ? call.proceed()
                      : load(twins.getOrDefault(call.getMethod(), fragments).invoke(call), result);
                };
            advised.addAdvice(place, loading);
          }

          @Override
          public void adviceChanged(AdvisedSupport advised) {}
        });
  }

  private @Nullable Object load(@Nullable Object rows, Result result) {
    if (rows == null || result.returned.isInstance(rows)) {
      return rows;
    }
    Iterable<?> elements = rows instanceof Stream<?> stream ? stream.toList() : (Iterable<?>) rows;
    return result.wrap(factories.factoryFor(result.target).copyOf(elements));
  }

  /** Null unless the method returns one of ours, and Spring Data has no way to make that. */
  private @Nullable Result resultOf(Method method, RepositoryInformation about) {
    ResolvableType returned =
        ResolvableType.forMethodReturnType(method, about.getRepositoryInterface());
    Class<?> outer = returned.toClass();
    boolean wraps =
        outer == Optional.class
            || (outer.isAssignableFrom(CompletableFuture.class) && outer != Object.class);
    Target target = factories.claim(wraps ? returned.getGeneric(0) : returned);
    if (target == null) {
      return null;
    }
    Class<?> type = target.type();
    boolean isEntity =
        type.isAssignableFrom(about.getDomainType())
            || (about.getDomainType().isAssignableFrom(type)
                && about.getDomainType() != Object.class);
    boolean isMadeByItself =
        Streamable.class.isAssignableFrom(type)
            && !Collection.class.isAssignableFrom(type)
            && OwnWays.hasFactoryMethod(type, Streamable.class);
    // Such as Optional<Tags>, for one column that an attribute converter reads.
    boolean isColumn = wraps && BeanUtils.isSimpleValueType(target.elementClass());
    return isEntity || isMadeByItself || isColumn ? null : new Result(target, outer);
  }

  /** Ahead of time, Spring Data writes a query into a fragment, which cannot make our types. */
  private static boolean isQuery(Method method, RepositoryInformation about) {
    Method specific = ClassUtils.getMostSpecificMethod(method, about.getRepositoryInterface());
    return about.isQueryMethod(specific)
        || about.getTargetClassMethod(method).getDeclaringClass().getName().contains("__Aot");
  }

  private static Map<Method, MethodInterceptor> twinsOf(
      Map<Method, Boolean> queries, RepositoryInformation about, RepositoryFactorySupport factory) {
    Map<Method, MethodInterceptor> twins = new HashMap<>();
    if (queries.isEmpty()) {
      return twins;
    }
    TwinInterface twinType = new TwinInterface(about, queries);
    Advised repository = (Advised) factory.getRepository(twinType.type());
    // The call has passed the original's advice. A second transaction would commit by itself.
    for (int left = placeOfQueries(repository); left > 0; left--) {
      repository.removeAdvisor(0);
    }
    for (Method method : queries.keySet()) {
      Method twin = twinType.twinOf(method);
      twins.put(
          method,
          call -> AopUtils.invokeJoinpointUsingReflection(repository, twin, call.getArguments()));
    }
    return twins;
  }

  /** A repository's advice ends with one that runs queries, and one that calls fragments. */
  private static int placeOfQueries(Advised repository) {
    Advisor[] advisors = repository.getAdvisors();
    int place = advisors.length - 2;
    if (place < 0
        || !advisors[place].getAdvice().getClass().getSimpleName().startsWith("QueryExecutor")) {
      throw new IllegalStateException(
          repository.getProxiedInterfaces()[0].getSimpleName()
              + " cannot return a declared type with this version of Spring Data."
              + " Return a List, and pass it to copyOf in a default method.");
    }
    return place;
  }
}

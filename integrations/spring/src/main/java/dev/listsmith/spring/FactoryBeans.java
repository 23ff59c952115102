package dev.listsmith.spring;

import dev.listsmith.CollectionFactory;
import dev.listsmith.bridge.DeclaredTypes;
import dev.listsmith.bridge.GuardedCollection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;

/**
 * Says which types are ours, and finds the factory for each: a bean if there is one.
 *
 * <p>A bean is created only when its type is asked for. It may therefore depend on configuration
 * properties that hold another declared type.
 */
final class FactoryBeans {
  private record Key(Class<?> type, Class<?> element) {}

  private final ConfigurableListableBeanFactory beans;
  private final Map<Key, Boolean> declared = new ConcurrentHashMap<>();
  private final Map<Key, Optional<CollectionFactory<Object, ?>>> found = new ConcurrentHashMap<>();

  FactoryBeans(ConfigurableListableBeanFactory beans) {
    this.beans = beans;
  }

  /** The type as a target, or null if it is not ours. */
  @Nullable Target claim(ResolvableType type) {
    if (!DeclaredTypes.mayBeDeclared(type.toClass())) {
      return null;
    }
    Target target = Target.of(type);
    return claims(target) ? target : null;
  }

  boolean claims(Target target) {
    boolean isDeclared =
        declared.computeIfAbsent(
            new Key(target.type(), target.elementClass()),
            key -> DeclaredTypes.isDeclared(key.type, key.element));
    return isDeclared || hasBeanFor(target);
  }

  CollectionFactory<Object, ?> factoryFor(Target target) {
    return beanFor(target)
        .orElseGet(() -> DeclaredTypes.defaultFactory(target.type(), target.elementClass()));
  }

  boolean hasBeanFor(Target target) {
    return beanFor(target).isPresent();
  }

  /** Registers with a JSON module the bean that is chosen for each type. */
  <M> M addAll(M module, BiFunction<M, CollectionFactory<?, ?>, M> withFactory) {
    List<Key> keys = new ArrayList<>();
    for (String name : names()) {
      GuardedCollection sample = GuardedCollection.sampleOf(bean(name));
      Key key = new Key(sample.declaredType(), sample.elementClass());
      // In a module the later wins, so a factory for a wider element goes before the others.
      int place = 0;
      while (place < keys.size() && !key.element.isAssignableFrom(keys.get(place).element)) {
        place++;
      }
      keys.add(place, key);
    }
    M complete = module;
    for (Key key : keys) {
      complete = withFactory.apply(complete, beanFor(key).orElseThrow());
    }
    return complete;
  }

  private Optional<CollectionFactory<Object, ?>> beanFor(Target target) {
    return beanFor(new Key(target.type(), target.elementClass()));
  }

  private Optional<CollectionFactory<Object, ?>> beanFor(Key key) {
    // Not computeIfAbsent, since creating a bean may lead back here.
    Optional<CollectionFactory<Object, ?>> known = found.get(key);
    if (known == null) {
      known = choose(key).map(this::bean);
      found.put(key, known);
    }
    return known;
  }

  /** Of the beans that fit, the one for the nearest element class; of several, the primary one. */
  private Optional<String> choose(Key key) {
    Map<String, Class<?>> elements = new LinkedHashMap<>();
    for (String name : names()) {
      if (mayMake(name, key.type)) {
        GuardedCollection sample = GuardedCollection.sampleOf(bean(name));
        if (sample.declaredType() == key.type
            && sample.elementClass().isAssignableFrom(key.element)) {
          elements.put(name, sample.elementClass());
        }
      }
    }
    List<String> nearest = new ArrayList<>();
    elements.forEach(
        (name, element) -> {
          if (elements.values().stream()
              .noneMatch(other -> other != element && element.isAssignableFrom(other))) {
            nearest.add(name);
          }
        });
    if (nearest.size() < 2) {
      return nearest.stream().findFirst();
    }
    List<String> primary =
        nearest.stream()
            .filter(name -> definition(name).filter(BeanDefinition::isPrimary).isPresent())
            .toList();
    if (primary.size() != 1) {
      throw new NoUniqueBeanDefinitionException(
          CollectionFactory.class,
          nearest.size(),
          "The beans %s all make %s. Mark one of them @Primary."
              .formatted(nearest, key.type.getSimpleName()));
    }
    return Optional.of(primary.get(0));
  }

  /** Judged by the definition, without creating the bean. */
  private boolean mayMake(String name, Class<?> type) {
    Class<?> made =
        definition(name)
            .<Class<?>>map(
                each -> each.getResolvableType().as(CollectionFactory.class).resolveGeneric(1))
            .orElse(Object.class);
    return made.isAssignableFrom(type);
  }

  private Optional<BeanDefinition> definition(String name) {
    try {
      return Optional.of(beans.getMergedBeanDefinition(name));
    } catch (NoSuchBeanDefinitionException registeredAsAnObject) {
      return Optional.empty();
    }
  }

  private String[] names() {
    return BeanFactoryUtils.beanNamesForTypeIncludingAncestors(
        beans, CollectionFactory.class, true, false);
  }

  @SuppressWarnings("unchecked") // its collections check the class of each element
  private CollectionFactory<Object, ?> bean(String name) {
    return beans.getBean(name, CollectionFactory.class);
  }
}

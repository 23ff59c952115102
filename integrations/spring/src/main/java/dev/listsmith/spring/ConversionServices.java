package dev.listsmith.spring;

import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.converter.ConverterRegistry;
import org.springframework.core.convert.support.DefaultConversionService;

/**
 * Adds our converter to each conversion service of an application.
 *
 * <p>SpEL outside a bean definition, as in {@code @Cacheable}, uses one service that the whole JVM
 * shares. That one gets a single converter, with the factories of the newest open application.
 */
final class ConversionServices implements BeanPostProcessor, BeanFactoryAware, DisposableBean {
  private static final FactoryBeans NO_BEANS = new FactoryBeans(new DefaultListableBeanFactory());
  private static final Deque<FactoryBeans> OPEN = new ConcurrentLinkedDeque<>();

  static {
    addTo(
        DefaultConversionService.getSharedInstance(),
        () -> Objects.requireNonNullElse(OPEN.peekLast(), NO_BEANS));
  }

  private final FactoryBeans factories;

  ConversionServices(FactoryBeans factories) {
    this.factories = factories;
  }

  @Override
  public void setBeanFactory(BeanFactory beans) {
    OPEN.add(factories);
    postProcess(((ConfigurableBeanFactory) beans).getConversionService());
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    postProcess(bean);
    return bean;
  }

  @Override
  public void destroy() {
    OPEN.remove(factories);
  }

  @SuppressWarnings("ReferenceEquality") // the shared services are told by identity
  private void postProcess(@Nullable Object bean) {
    // Boot's shared service refuses every converter, and Spring's has ours already.
    if (bean instanceof ConversionService service
        && service != ApplicationConversionService.getSharedInstance()
        && service != DefaultConversionService.getSharedInstance()) {
      addTo(service, () -> factories);
    }
  }

  private static void addTo(ConversionService service, Supplier<FactoryBeans> factories) {
    if (service instanceof ConverterRegistry registry) {
      registry.addConverter(new DeclaredConverter(service, factories));
      registry.addConverter(new PropertyBinding.KeepNarrow());
    }
  }
}

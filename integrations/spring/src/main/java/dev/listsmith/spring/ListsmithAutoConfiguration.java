package dev.listsmith.spring;

import com.google.gson.GsonBuilder;
import dev.listsmith.gson.ListsmithTypeAdapterFactory;
import io.swagger.v3.core.converter.ModelConverter;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.ConfigurationPropertiesBinding;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.data.repository.core.support.RepositoryFactoryBeanSupport;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Lets Spring make declared types: in configuration properties, conversions, request parameters,
 * forms, JSON bodies and the results of repositories. Boot finds this class by itself.
 *
 * <p>The elements are gathered first, and enter as one load. A broken rule is the root cause of
 * Spring's own exception. A bean of type {@link dev.listsmith.CollectionFactory} is used for the
 * type that it makes. Other types are left alone.
 */
@AutoConfiguration
public final class ListsmithAutoConfiguration {
  private ListsmithAutoConfiguration() {}

  @Bean
  @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
  static FactoryBeans listsmithFactoryBeans(ConfigurableListableBeanFactory beans) {
    return new FactoryBeans(beans);
  }

  @Bean
  static ConversionServices listsmithConversionServices(FactoryBeans factories) {
    return new ConversionServices(factories);
  }

  @Bean
  static ConfigurationPropertiesBindHandlerAdvisor listsmithPropertyBinding(
      FactoryBeans factories, ConfigurableListableBeanFactory beans) {
    Supplier<OwnWays> ownWays = SingletonSupplier.of(() -> new OwnWays(beans));
    return next -> new PropertyBinding(next, factories, ownWays);
  }

  @Bean
  @ConfigurationPropertiesBinding
  static GenericConverter listsmithNarrowProperties() {
    return new PropertyBinding.KeepNarrow();
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(WebDataBinder.class)
  static class Web {
    @Bean
    ElementValidation listsmithElementValidation() {
      return new ElementValidation();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(RequestMappingHandlerAdapter.class)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  static class Mvc {
    private Mvc() {}

    @Bean
    static Forms listsmithForms(FactoryBeans factories) {
      return new Forms(factories);
    }

    @Bean
    @ConditionalOnBooleanProperty("listsmith.problem-details")
    static RuleProblems listsmithRuleProblems(
        @Qualifier("handlerExceptionResolver") ObjectProvider<HandlerExceptionResolver> usual) {
      return new RuleProblems(usual);
    }

    @Bean
    @ConditionalOnBooleanProperty("listsmith.problem-details")
    static RuleProblems.Writer listsmithRuleProblemWriter() {
      return new RuleProblems.Writer();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(ModelConverter.class)
  static class OpenApi {
    private OpenApi() {}

    @Bean
    static ArraySchemas listsmithArraySchemas(FactoryBeans factories) {
      return new ArraySchemas(factories);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(RepositoryFactoryBeanSupport.class)
  static class Data {
    private Data() {}

    @Bean
    static RepositoryResults listsmithRepositoryResults(FactoryBeans factories) {
      return new RepositoryResults(factories);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(
      name = {"com.fasterxml.jackson.databind.Module", "dev.listsmith.jackson2.ListsmithModule"})
  static class Jackson2 {
    /** Typed as Jackson's module, so that it does not compete with a user's own bean of ours. */
    @Bean
    com.fasterxml.jackson.databind.Module listsmithJackson2Module(FactoryBeans factories) {
      return factories.addAll(
          new dev.listsmith.jackson2.ListsmithModule(),
          dev.listsmith.jackson2.ListsmithModule::withFactory);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(
      name = {"tools.jackson.databind.JacksonModule", "dev.listsmith.jackson3.ListsmithModule"})
  static class Jackson3 {
    @Bean
    tools.jackson.databind.JacksonModule listsmithJackson3Module(FactoryBeans factories) {
      return factories.addAll(
          new dev.listsmith.jackson3.ListsmithModule(),
          dev.listsmith.jackson3.ListsmithModule::withFactory);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(
      name = {"com.google.gson.Gson", "dev.listsmith.gson.ListsmithTypeAdapterFactory"})
  static class WithGson {
    private WithGson() {}

    /** Boot's customizer for Gson has another package in each major version, so it is not used. */
    @Bean
    static BeanPostProcessor listsmithGson(FactoryBeans factories) {
      return new BeanPostProcessor() {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
          return bean instanceof GsonBuilder builder
              ? builder.registerTypeAdapterFactory(
                  factories.addAll(
                      new ListsmithTypeAdapterFactory(), ListsmithTypeAdapterFactory::withFactory))
              : bean;
        }
      };
    }
  }
}

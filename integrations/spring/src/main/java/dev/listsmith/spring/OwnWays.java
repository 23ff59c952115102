package dev.listsmith.spring;

import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationPropertiesBinding;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.support.FormattingConversionService;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;

/** Finds out whether Spring would make a value without us. If so, that way comes first. */
final class OwnWays {
  /** Marks a question that our converter stays out of, and gives its answer a cache key apart. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface WithoutListsmith {}

  private static final Annotation MARK =
      AnnotationUtils.synthesizeAnnotation(WithoutListsmith.class);

  private final ConfigurableListableBeanFactory beans;

  /** The application's converters for configuration properties, and no others. */
  private final FormattingConversionService forProperties = new FormattingConversionService();

  OwnWays(ConfigurableListableBeanFactory beans) {
    this.beans = beans;
    ApplicationConversionService.addBeans(
        forProperties, beans, ConfigurationPropertiesBinding.VALUE);
  }

  /** Null unless the application has a converter for such properties. */
  @Nullable ConversionService converterFor(TypeDescriptor source, TypeDescriptor wanted) {
    return forProperties.canConvert(source, wanted) ? forProperties : null;
  }

  /** Whether Boot can make a configuration property of a narrow type from such a value. */
  boolean existsForProperty(TypeDescriptor source, TypeDescriptor wanted) {
    ConversionService general =
        Objects.requireNonNullElseGet(
            beans.getConversionService(), ApplicationConversionService::getSharedInstance);
    return converterFor(source, wanted) != null
        || exists(general, source, wanted)
        || (beans.getTypeConverter() instanceof PropertyEditorRegistry editors
            && editors.findCustomEditor(wanted.getType(), null) != null);
  }

  static boolean isAsking(TypeDescriptor wanted) {
    return wanted.hasAnnotation(WithoutListsmith.class);
  }

  /** A converter, an editor, or a method such as {@code of} that Spring finds by its name. */
  static boolean exists(ConversionService service, TypeDescriptor source, TypeDescriptor wanted) {
    // Spring claims to convert to every collection and from every container, and then fails.
    if (wanted.isCollection()) {
      return false;
    } else if (source.isCollection()
        || source.isArray()
        || Stream.class.isAssignableFrom(source.getType())) {
      return hasFactoryMethod(wanted.getType(), source.getType());
    }
    Annotation[] marked = ObjectUtils.addObjectToArray(wanted.getAnnotations(), MARK);
    return service.canConvert(
            source, new TypeDescriptor(wanted.getResolvableType(), wanted.getType(), marked))
        || (source.getType() == String.class
            && BeanUtils.findEditorByConvention(wanted.getType()) != null);
  }

  static boolean hasFactoryMethod(Class<?> type, Class<?> source) {
    return Stream.of("valueOf", "of", "from")
        .anyMatch(name -> ClassUtils.getStaticMethod(type, name, source) != null);
  }
}

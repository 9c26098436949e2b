package dev.sconce.wasm.internal.browser;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method as the body of the JDK's method of the same name. For an instance method,
 * its first parameter is the instance. For a method of an interface, an app's calls are led here
 * instead.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Replaces {
  /** The class whose method it is. */
  Class<?> value();
}

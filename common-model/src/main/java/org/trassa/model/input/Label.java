package org.trassa.model.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names a constant of a {@link Choice} enum. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Label {
    String en();

    String ru();

    /** The word on the wire, where it is not the constant's name in lower case with hyphens. */
    String word() default "";
}

package org.trassa.model.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names the kind that a {@link KindInput} record is the input of. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Kind {
    /** The name on the wire: the domain, a dot and the subject. */
    String name();

    String en();

    String ru();
}

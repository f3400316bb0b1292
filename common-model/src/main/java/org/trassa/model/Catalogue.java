package org.trassa.model;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.text.Text;

/** Every kind, found from the list of input records that the compiler writes. */
public final class Catalogue {
    private static final List<KindDescription> KINDS = Resources.text(
                    Catalogue.class, "/META-INF/services/" + KindInput.class.getName())
            .lines()
            .map(Catalogue::load)
            .sorted(Comparator.comparing(KindDescription::name))
            .toList();

    private Catalogue() {}

    /** All kinds, by name. */
    public static List<KindDescription> kinds() {
        return KINDS;
    }

    public static Optional<KindDescription> find(String name) {
        return KINDS.stream().filter(kind -> kind.name().equals(name)).findFirst();
    }

    public static KindDescription describe(Class<? extends KindInput> inputType) {
        Kind kind = Objects.requireNonNull(inputType.getAnnotation(Kind.class), () -> inputType + " needs a @Kind");
        return new KindDescription(
                kind.name(), Domain.ofKind(kind.name()).orElseThrow(), Text.of(kind.en(), kind.ru()), inputType);
    }

    private static KindDescription load(String className) {
        try {
            return describe(Class.forName(className).asSubclass(KindInput.class));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("The catalogue is stale: rebuild with mvn clean", e);
        }
    }
}

package org.trassa.report;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.trassa.model.Resources;
import org.trassa.report.picture.Picture;
import org.trassa.report.text.Prose;

/**
 * Fills the templates beside this class, which give HTML that is also XML. Prose and pictures write their own markup;
 * any other value is escaped. No template can turn that off.
 */
final class Templates {
    /** A page around its blocks. */
    record Page(
            String language, String title, String policy, Markup style, List<Block.Heading> contents, Markup body) {}

    /** What is HTML already. */
    record Markup(String html) {}

    private final Mustache.Compiler compiler;
    private final boolean paper;
    private final Map<String, Template> compiled = new ConcurrentHashMap<>();

    /** Only paper may have style attributes: the policy of an HTML report forbids them. */
    Templates(Function<Picture, String> pictures, boolean paper) {
        compiler = Mustache.compiler()
                .escapeHTML(false)
                .emptyStringIsFalse(true)
                .defaultValue("")
                .withFormatter(value -> {
                    if (value instanceof Prose prose) {
                        return prose.html();
                    } else if (value instanceof Picture picture) {
                        return pictures.apply(picture);
                    }
                    return value instanceof Markup markup ? markup.html() : Escapers.HTML.escape(String.valueOf(value));
                });
        this.paper = paper;
    }

    String page(String language, String title, String style, List<Block> blocks) {
        StringWriter body = new StringWriter();
        Map<String, Boolean> medium = Map.of("paper", paper);
        for (Block block : blocks) {
            template(block.getClass().getSimpleName().toLowerCase(Locale.ROOT)).execute(block, medium, body);
        }
        List<Block.Heading> contents = blocks.stream()
                .filter(block -> !paper && block instanceof Block.Heading)
                .map(Block.Heading.class::cast)
                .toList();
        return template("page")
                .execute(new Page(
                        language,
                        title,
                        ReportStyle.policy(),
                        new Markup(style),
                        contents,
                        new Markup(body.toString())));
    }

    private Template template(String name) {
        return compiled.computeIfAbsent(
                name, unused -> compiler.compile(Resources.text(Templates.class, name + ".mustache")));
    }
}

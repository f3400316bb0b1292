package org.trassa.model.ballast;

import com.google.auto.service.AutoService;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trassa.model.FaultCode;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.quantity.Density;
import org.trassa.model.text.UserText;

/** A route by chainage, its grounds, and the priced methods from which the cheapest layout is chosen. */
@AutoService(KindInput.class)
@Kind(
        name = "ballast.route",
        en = "The cheapest ballasting of a route",
        ru = "Выбор балластировки трассы по наименьшей стоимости")
public record RouteInput(
        @Field(en = "Pipe", ru = "Труба") Pipe pipe,

        @Field(
                en = "Density of the water, with its salts",
                ru = "Плотность воды с учётом солей",
                min = "950 kg/m3",
                max = "1300 kg/m3")
        @Nullable
        Density waterDensity,

        @Field(en = "Product", ru = "Продукт") @Nullable Product product,

        @Field(en = "Medium of the pressure test", ru = "Испытательная среда") @Nullable
        TestMedium testMedium,

        @Field(en = "Limits on the pipe between its holders", ru = "Ограничения для трубы между точками закрепления")
        @Nullable
        SpanLimits limits,

        @Field(en = "Methods and prices", ru = "Способы и цены")
        RouteMethods methods,

        @Field(en = "Price of one change of method", ru = "Цена одной смены способа", min = "0", max = "1e12")
        double changePrice,

        @Field(en = "Ground profiles", ru = "Грунтовые условия", maxItems = 2000)
        List<RouteGround> grounds,

        @Field(en = "Sections, in the order of their chainage", ru = "Участки по возрастанию пикетажа", maxItems = 2000)
        List<RouteSection> sections,

        @Field(
                en = "Numbers of the sections to show in full",
                ru = "Номера участков с полным расчётом",
                min = "1",
                max = "2000",
                minItems = 0,
                maxItems = 5)
        @Nullable
        List<Integer> workedSections)
        implements KindInput {

    /** Chainages closer than this, in metres, are the same. */
    public static final double SAME_CHAINAGE = 1e-6;

    /** The first ground of each name. */
    public Map<String, RouteGround> groundsByName() {
        Map<String, RouteGround> named = new HashMap<>();
        grounds.forEach(ground -> named.putIfAbsent(ground.name(), ground));
        return named;
    }

    @Override
    public void validate(Faults faults) {
        pipe.requireWall(faults);
        if (limits != null || sections.stream().anyMatch(section -> section.bend() != null)) {
            pipe.requireStiffness(faults);
        }
        Set<String> names = new HashSet<>();
        for (int i = 0; i < grounds.size(); i++) {
            Faults here = faults.at("grounds").at(i);
            if (!names.add(grounds.get(i).name())) {
                here.conflict("name", "An earlier ground has this name. Give each its own.");
            }
            if (product != null) {
                product.requireFit(grounds.get(i).crossing(), here);
            }
        }
        Map<String, RouteGround> named = groundsByName();
        for (int i = 0; i < sections.size(); i++) {
            RouteSection section = sections.get(i);
            Faults here = faults.at("sections").at(i);
            if (i > 0 && section.from().metres() < sections.get(i - 1).to().metres() - SAME_CHAINAGE) {
                here.conflict(
                        "from",
                        "The section before runs to {} m. Start this one there or later.",
                        sections.get(i - 1).to().metres());
            }
            validateSection(section, named.get(section.ground()), here);
        }
        if (workedSections != null && workedSections.stream().anyMatch(number -> number > sections.size())) {
            faults.outOfRange("workedSections", "The sections are numbered from 1 to {}.", sections.size());
        }
    }

    private void validateSection(RouteSection section, @Nullable RouteGround ground, Faults faults) {
        pipe.requireBuried(section.axisDepth(), faults);
        if (ground == null) {
            faults.add(
                    "ground",
                    FaultCode.UNKNOWN_VALUE,
                    "No ground is named {}. Give the name of one under grounds.",
                    UserText.quoted(section.ground()));
        } else if (ground.terrain() == RouteGround.Terrain.WATER_CROSSING) {
            if (section.channelWidth() == null) {
                faults.missing("channelWidth", "VSN 007-88 3.6 goes by the width of a crossing. Give it.");
            }
        } else if (section.channelWidth() != null) {
            faults.conflict(
                    "channelWidth", "Only a water-crossing has a channel. Leave it out, or choose such a ground.");
        }
    }
}

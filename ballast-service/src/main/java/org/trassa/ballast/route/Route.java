package org.trassa.ballast.route;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trassa.ballast.spacing.Spacing;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.RouteGround;
import org.trassa.model.ballast.RouteInput;
import org.trassa.model.ballast.RouteSection;
import org.trassa.model.text.Text;

/** The cheapest way to hold a whole route down: VSN 007-88 1.4, section 3 and 4.3. The other kinds do the designs. */
@AutoService(Discoverable.class)
public final class Route implements Calculation<RouteInput> {
    private static final int NAMED_FAILURES = 10;

    /** Over all of a study's evaluations. */
    private static final int MOST_SECTIONS_IN_STUDY = 100_000;

    @Override
    public Class<RouteInput> inputType() {
        return RouteInput.class;
    }

    @Override
    public int studyCap(RouteInput input) {
        return MOST_SECTIONS_IN_STUDY / input.sections().size();
    }

    @Override
    public void calculate(RouteInput input, Worksheet sheet) {
        Offers offers = new Offers(input.methods());
        Remarks remarks = new Remarks(sheet);
        Map<String, RouteGround> grounds = input.groundsByName();
        List<Candidates> sections = new ArrayList<>();
        for (RouteSection section : input.sections()) {
            Site site =
                    Site.of(sections.size() + 1, input, Objects.requireNonNull(grounds.get(section.ground())), remarks);
            sections.add(new Candidates(site, site.needsBallast() ? offers.optionsFor(site) : List.of()));
        }
        Map<Integer, Design> chosen = Cheapest.choose(sections, input.changePrice());

        checkCovered(sections, sheet);
        verify(chosen, remarks, sheet);
        sheet.step("Length that is ballasted", "Длина балластируемых участков", VSN.at("1.5"))
                .found(
                        "L_b",
                        chosen.keySet().stream()
                                .mapToDouble(number ->
                                        input.sections().get(number - 1).length())
                                .sum(),
                        M)
                .publish("ballastedLength");
        RouteTables.layout(sections, chosen, sheet);
        new Bill(chosen.values()).write(input.changePrice(), sheet);
        RouteTables.options(sections, offers.methods(), sheet);
        RouteTables.designs(sections, offers.methods(), sheet);
        remarks.writeWarnings();
        noteOmissions(sections, sheet);
        if (input.workedSections() != null) {
            input.workedSections().stream()
                    .distinct()
                    .forEach(number -> work(sections.get(number - 1).site(), chosen.get(number), sheet));
        }
    }

    private static void checkCovered(List<Candidates> sections, Worksheet sheet) {
        List<Site> unsolved = sections.stream()
                .filter(Candidates::unsolved)
                .map(Candidates::site)
                .toList();
        for (Site site : unsolved.subList(0, Math.min(NAMED_FAILURES, unsolved.size()))) {
            sheet.warn(
                    "No method offered works on section {}, from {} to {} m. The table options says why.",
                    "На участке {}, от {} до {} м, не подходит ни один из заданных способов. Причины даны в таблице вариантов.",
                    site.number(),
                    site.section().from().metres(),
                    site.section().to().metres());
        }
        if (!unsolved.isEmpty()) {
            sheet.warn(
                    "Sections with no method: {}. The layout marks them, and the costs leave them out.",
                    "Участков без решения: {}. Они отмечены в схеме и в стоимость не входят.",
                    unsolved.size());
        }
        sheet.step("Length with no method", "Длина участков без решения", VSN.at("section 3"))
                .found(
                        "L_0",
                        unsolved.stream()
                                .mapToDouble(site -> site.section().length())
                                .sum(),
                        M)
                .publish("unsolvedLength");
        sheet.check("unsolved-sections", "Sections with no method", "Участки без решения", VSN.at("1.4, section 3"))
                .atMost(unsolved.size(), 0, ONE);
    }

    /** Runs every chosen design through its kind once more, as it is to be built. */
    private static void verify(Map<Integer, Design> chosen, Remarks remarks, Worksheet sheet) {
        double greatest = 0;
        for (Map.Entry<Integer, Design> section : chosen.entrySet()) {
            KindRun run = KindRun.of(section.getValue().working());
            remarks.adopt(run, section.getKey());
            greatest = Math.max(greatest, run.findings().utilization().orElseThrow());
        }
        if (!chosen.isEmpty()) {
            sheet.check(
                            "designs",
                            "Greatest utilization in the designs chosen",
                            "Наибольший коэффициент использования в принятых решениях",
                            VSN.at("4.2"))
                    .atMost(greatest, 1, ONE);
        }
    }

    private static void noteOmissions(List<Candidates> sections, Worksheet sheet) {
        List<Site> sites = sections.stream().map(Candidates::site).toList();
        if (sites.stream().anyMatch(site -> site.section().slope() == null)) {
            sheet.defaultUsed("sections[].slope", Text.of("at most 3 degrees", "не более 3°"), VSN.at("3.9"));
        }
        if (sites.stream().anyMatch(site -> site.section().dryTrench() == null)) {
            sheet.defaultUsed(
                    "sections[].dryTrench",
                    Text.of("water may stand in the trench", "в траншее может быть вода"),
                    VSN.at("3.8, 3.9"));
        }
        if (sites.stream().anyMatch(site -> site.ground().peatThickness() == null)) {
            sheet.defaultUsed("grounds[].peatThickness", Text.of("no peat", "торфа нет"), VSN.at("3.1"));
        }
        if (sites.stream()
                .anyMatch(site ->
                        site.ground().backfill() != null && site.ground().erodible() == null)) {
            sheet.defaultUsed(
                    "grounds[].erodible",
                    Text.of("the backfill resists erosion", "грунт засыпки устойчив против размыва"),
                    VSN.at("4.12"));
        }
        if (sites.stream().anyMatch(site -> site.section().stabilityUplift() == null)) {
            Spacing.noteStabilityNotChecked(sheet);
        }
        for (int i = 1; i < sites.size(); i++) {
            if (sites.get(i).section().from().metres()
                    > sites.get(i - 1).section().to().metres() + RouteInput.SAME_CHAINAGE) {
                sheet.notChecked(
                        "The gaps in the chainage between sections",
                        "Промежутки трассы между заданными участками",
                        VSN.at("3.1"));
                break;
            }
        }
        Spacing.noteLineNotChecked(sheet);
        sheet.notChecked(
                "The pipe's spans where two sections meet", "Пролёты трубы на границах участков", VSN.at("4.1"));
    }

    private static void work(Site site, @Nullable Design design, Worksheet sheet) {
        Worksheet part = sheet.part("section" + site.number(), Text.of("Section {}", "Участок {}", site.number()));
        Site.writeLoads(site.route(), site.section(), site.ground(), part);
        if (design != null) {
            design.working().accept(part.part("design", design.method()));
        }
    }
}

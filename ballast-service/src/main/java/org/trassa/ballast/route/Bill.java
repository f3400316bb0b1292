package org.trassa.ballast.route;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.M2;
import static org.trassa.calc.Unit.M3;
import static org.trassa.calc.Unit.MONEY;
import static org.trassa.calc.Unit.ONE;

import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.trassa.ballast.anchor.AnchorDevice;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;
import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/** The bill of quantities of a layout, and its cost. */
final class Bill {
    /** What a line of the bill counts. */
    enum Item implements Choice {
        @Label(en = "Weights", ru = "Утяжелители")
        WEIGHTS(ONE),
        @Label(en = "Concrete in them", ru = "Бетон в них")
        CONCRETE(M3),
        @Label(en = "Cast iron in them", ru = "Чугун в них")
        CAST_IRON(M3),
        @Label(en = "Sets of containers", ru = "Комплекты ПКБУ")
        SETS(ONE),
        @Label(en = "Fill from the trench", ru = "Грунт из отвала")
        LOCAL_FILL(M3),
        @Label(en = "Imported fill", ru = "Привозной грунт")
        IMPORTED_FILL(M3),
        @Label(en = "Length of backfill", ru = "Длина засыпки")
        COVER(M),
        @Label(en = "Deepening, length times depth", ru = "Заглубление, длина на глубину")
        DEEPENING(M2),
        @Label(en = "Protection against erosion", ru = "Защита от размыва")
        SLOPE_PROTECTION(M),
        @Label(en = "Anchor devices", ru = "Анкерные устройства")
        DEVICES(ONE),
        @Label(en = "Anchors in them", ru = "Анкеры в них")
        ANCHORS(ONE),
        @Label(en = "Anchors to test", ru = "Анкеры для испытаний")
        ANCHORS_TO_TEST(ONE),
        @Label(en = "Sets of force limiters", ru = "Комплекты ограничителей усилий")
        LIMITERS(ONE),
        @Label(en = "Changes of method", ru = "Смены способа")
        CHANGES(ONE);

        private final Unit unit;

        Item(Unit unit) {
            this.unit = unit;
        }

        Localized measure() {
            return unit == ONE ? Text.of("pcs", "шт.") : Text.of(unit.symbol(), unit.in(Language.RU));
        }
    }

    /** A quantity with its unit price; one without a price is paid for in another line. */
    record Line(Item item, double quantity, @Nullable Double price) {
        double cost() {
            return price == null ? 0 : quantity * price;
        }
    }

    private final Map<Method, Map<Item, Line>> lines = new EnumMap<>(Method.class);
    private int changes;

    /** The designs are in the order of the route. Anchors are tested on each run of one method (6.4). */
    Bill(Collection<Design> layout) {
        Method current = null;
        double anchors = 0;
        for (Design design : layout) {
            if (current != null && current != design.method()) {
                addTests(current, anchors);
                anchors = 0;
                changes++;
            }
            current = design.method();
            for (Line line : design.lines()) {
                add(current, line);
                anchors += line.item() == Item.ANCHORS ? line.quantity() : 0;
            }
        }
        if (current != null) {
            addTests(current, anchors);
        }
    }

    void write(double changePrice, Worksheet sheet) {
        SheetTable table = sheet.table("bill", "Bill of quantities", "Ведомость объёмов работ")
                .wordColumn("method", "Method", "Способ")
                .wordColumn("item", "Item", "Наименование")
                .wordColumn("measure", "Unit", "Ед. изм.")
                .column("quantity", "Quantity", "Количество", ONE)
                .column("price", "Price", "Цена", MONEY)
                .column("cost", "Cost", "Стоимость", MONEY);
        DoubleStream.Builder costs = DoubleStream.builder().add(0);
        lines.forEach((method, items) -> items.values().forEach(line -> {
            write(line, table.row().words(method));
            if (line.price() != null) {
                costs.add(line.cost());
            }
        }));
        write(new Line(Item.CHANGES, changes, changePrice), table.row().blank());
        double works = sheet.step("Cost of the ballasting", "Стоимость балластировки", VSN.at("1.4"))
                .formula("C_b = sum(C)", MONEY)
                .withAll("C", costs.build().toArray())
                .publish("ballastCost");
        sheet.step("Changes of method", "Число смен способа", VSN.at("4.3"))
                .found("n_ch", changes, ONE)
                .publish("methodChanges");
        sheet.step("Total cost", "Общая стоимость", VSN.at("1.4, 4.3"))
                .formula("C_all = C_b + n_ch * c_ch", MONEY)
                .with("C_b", works)
                .with("n_ch", changes)
                .with("c_ch", changePrice)
                .publish("totalCost");
    }

    private static void write(Line line, SheetTable.Row row) {
        row.words(line.item()).words(line.item().measure()).numbers(line.quantity());
        if (line.price() == null) {
            row.blank().blank();
        } else {
            row.numbers(line.price(), line.cost());
        }
    }

    private void addTests(Method method, double anchors) {
        if (anchors > 0) {
            add(
                    method,
                    new Line(
                            Item.ANCHORS_TO_TEST,
                            AnchorDevice.toTest(anchors, Worksheet.summary()).compute(),
                            null));
        }
    }

    private void add(Method method, Line line) {
        lines.computeIfAbsent(method, absent -> new EnumMap<>(Item.class))
                .merge(
                        line.item(),
                        line,
                        (sum, more) -> new Line(sum.item(), sum.quantity() + more.quantity(), sum.price()));
    }
}

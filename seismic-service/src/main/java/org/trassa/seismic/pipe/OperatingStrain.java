package org.trassa.seismic.pipe;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.ONE;

import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.CataloguePipe;
import org.trassa.model.seismic.Operation;

/**
 * The strain that the pipe has before the earthquake: STO 2.8.1.
 *
 * @param axial from pressure and temperature, tension positive
 * @param fromLoads from external loads and initial bending, which acts both ways
 */
public record OperatingStrain(double axial, double fromLoads) {

    public static OperatingStrain of(Operation operation, PipeWall wall, Worksheet sheet) {
        double pressure = operation.pressure().kilopascals();
        CataloguePipe named = wall.given().catalogue();
        if (named != null && pressure > PipeCatalogue.find(named).ratedPressure() * (1 + 1e-9)) {
            sheet.warn(
                    "The working pressure is above the {} MPa that the catalogue rates this pipe for.",
                    "Рабочее давление выше {} МПа, допускаемых для этой трубы по каталогу.",
                    PipeCatalogue.find(named).ratedPressure() / 1000);
        }
        double fromPressure = sheet.step(
                        "Strain from pressure", "Деформация от внутреннего давления", STO.at("2.8.1 (2.5), (2.6)"))
                .formula("epsilon_p = P * D * mu / (2 * t * E)", ONE)
                .with("P", pressure)
                .with("D", wall.diameter())
                .with("mu", wall.poissonRatio(sheet))
                .with("t", wall.thickness())
                .with("E", wall.modulus())
                .publish("pressureStrain");
        double fromCooling = sheet.step(
                        "Strain from temperature; cooling stretches a held pipe",
                        "Температурная деформация; при охлаждении защемлённая труба растянута",
                        STO.at("2.8.1 (2.7), (2.8)"))
                .formula("epsilon_t = alpha_t * (T_1 - T_2)", ONE)
                .with("alpha_t", wall.thermalExpansion(sheet))
                .with("T_1", operation.installationTemperature().celsius())
                .with("T_2", operation.operatingTemperature().celsius())
                .publish("thermalStrain");
        double axial = sheet.step(
                        "Operating strain, tension positive",
                        "Эксплуатационная деформация, растяжение положительно",
                        STO.at("2.8 (2.4)"))
                .formula("epsilon_op = epsilon_p + epsilon_t", ONE)
                .with("epsilon_p", fromPressure)
                .with("epsilon_t", fromCooling)
                .publish("operatingStrain");
        return new OperatingStrain(
                axial, sheet.orDefault(operation.loadStrain(), 0, "operation.loadStrain", STO.at("2.8")));
    }
}

package org.trassa.model;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** The verdict on a case. */
public enum Status implements Choice {
    /** There are checks, and all hold. */
    @Label(en = "Passed", ru = "Проверки выполнены")
    PASSED,
    /** At least one check does not hold. */
    @Label(en = "Failed", ru = "Проверки не выполнены")
    FAILED,
    /** There are values but no checks. */
    @Label(en = "Computed", ru = "Вычислено")
    COMPUTED,
    /** The input is bad. */
    @Label(en = "Rejected", ru = "Исходные данные отклонены")
    REJECTED,
    /** The input is good and the service has no answer. */
    @Label(en = "Error", ru = "Ошибка расчёта")
    ERROR
}

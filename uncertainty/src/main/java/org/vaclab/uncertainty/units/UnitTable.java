package org.vaclab.uncertainty.units;

import static org.vaclab.uncertainty.units.Dimension.CURRENT;
import static org.vaclab.uncertainty.units.Dimension.LENGTH;
import static org.vaclab.uncertainty.units.Dimension.PRESSURE;
import static org.vaclab.uncertainty.units.Dimension.TEMPERATURE;
import static org.vaclab.uncertainty.units.Dimension.THROUGHPUT;
import static org.vaclab.uncertainty.units.Dimension.TIME;
import static org.vaclab.uncertainty.units.Dimension.VOLTAGE;
import static org.vaclab.uncertainty.units.Dimension.VOLUME;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaclab.uncertainty.input.InputException;

/** The named units and their spellings. The first spelling of each is the one that is printed. */
final class UnitTable {
    private static final Map<String, Unit> EXACT = new LinkedHashMap<>();
    private static final Map<String, Unit> ANY_CASE = new HashMap<>();

    static {
        add(Dimension.ONE, "1", "1|-");
        add(Dimension.ONE, "0.01", "%|percent|٪|%RH");
        add(Dimension.ONE, "0.001", "‰");
        add(Dimension.ONE, "1e-6", "ppm");
        add(PRESSURE, "1", "Pa|pascal|pascals|Па|帕|پاسکال");
        add(PRESSURE, "1e-6", "µPa|uPa|мкПа");
        add(PRESSURE, "1e-3", "mPa|мПа");
        add(PRESSURE, "100", "hPa|гПа");
        add(PRESSURE, "1e3", "kPa|кПа|千帕");
        add(PRESSURE, "1e6", "MPa|МПа");
        add(PRESSURE, "0.1", "µbar|ubar|microbar");
        add(PRESSURE, "100", "mbar|millibar|millibars|мбар|毫巴");
        add(PRESSURE, "1e5", "bar|бар");
        add(PRESSURE, "101325/760", "Torr|Торр|托");
        add(PRESSURE, "101325/760000", "mTorr|millitorr|micron|microns|мТорр");
        add(PRESSURE, "133.322387415", "mmHg|mm Hg|мм рт. ст.|мм рт.ст.|мм рт ст");
        add(PRESSURE, "0.133322387415", "µmHg|µm Hg|umHg");
        add(PRESSURE, "3386.388640341", "inHg");
        add(PRESSURE, "101325", "atm|атм");
        add(PRESSURE, "4.4482216152605/0.00064516", "psi|psia");
        add(TIME, "1", "s|sec|second|seconds|с");
        add(TIME, "1e-3", "ms|мс");
        add(TIME, "60", "min|minute|minutes|мин");
        add(TIME, "3600", "h|hr|hour|hours|ч");
        add(TIME, "86400", "d|day|days");
        add(Dimension.FREQUENCY, "1", "Hz|Гц");
        add(Dimension.FREQUENCY, "1/60", "rpm");
        add(LENGTH, "1", "m|м");
        add(LENGTH, "1e-2", "cm|см");
        add(LENGTH, "1e-1", "dm|дм");
        add(LENGTH, "1e-3", "mm|мм");
        add(LENGTH, "1e-6", "µm|um|мкм");
        add(LENGTH, "1e-9", "nm");
        add(LENGTH, "0.0254", "in|inch");
        add(VOLUME, "1e-3", "L|litre|litres|liter|liters|л");
        add(VOLUME, "1e-6", "mL|cc|мл");
        add(Dimension.VOLUME_FLOW, "0.028316846592/60", "cfm");
        add(Dimension.MASS, "1", "kg|кг");
        add(Dimension.MASS, "1e-3", "g|г");
        add(Dimension.MASS, "1e-6", "mg");
        add(Dimension.AMOUNT, "1", "mol|моль");
        add(VOLTAGE, "1", "V|volt|volts|В");
        add(VOLTAGE, "1e-3", "mV|мВ");
        add(VOLTAGE, "1e-6", "µV|uV");
        add(VOLTAGE, "1e3", "kV");
        add(CURRENT, "1", "A|А");
        add(CURRENT, "1e-3", "mA|мА");
        add(CURRENT, "1e-6", "µA|uA|мкА");
        add(CURRENT, "1e-9", "nA|нА");
        add(CURRENT, "1e-12", "pA|пА");
        add(CURRENT, "1e-15", "fA");
        add(THROUGHPUT, "1", "W|Вт");
        add(TEMPERATURE, "1", "K|kelvin|К");
        add(TEMPERATURE, "1e-3", "mK");
        add(TEMPERATURE, "1", "273.15", false, "°C|° C|degC|deg C|oC|C|celsius|°С");
        add(TEMPERATURE, "5/9", "2298.35/9", false, "°F|° F|degF|deg F");
        // A standard cubic centimetre is 1 cm³ at 101 325 Pa and 273.15 K.
        add(THROUGHPUT, "0.101325/60", "0", true, "sccm");
        add(THROUGHPUT, "0.101325", "0", true, "sccs");
        add(THROUGHPUT, "101.325/60", "0", true, "slm|slpm");
    }

    private UnitTable() {}

    static Set<String> spellings() {
        return EXACT.keySet();
    }

    static @Nullable Unit find(String spelling) {
        Unit exact = EXACT.get(spelling);
        if (exact != null) {
            return exact;
        }
        String lower = spelling.toLowerCase(Locale.ROOT);
        if (lower.equals("mpa") || lower.equals("мпа")) {
            throw new InputException("\"" + spelling + "\" may mean mPa or MPa; write it in that letter case");
        }
        return ANY_CASE.get(lower);
    }

    private static void add(Dimension dimension, String factor, String spellings) {
        add(dimension, factor, "0", false, spellings);
    }

    private static void add(Dimension dimension, String factor, String offset, boolean standardFlow, String spellings) {
        String[] names = spellings.split("\\|");
        Unit unit = new Unit(names[0], dimension, fraction(factor), fraction(offset), standardFlow);
        for (String name : names) {
            EXACT.put(name, unit);
            // The first keeps the spelling, so "PA" is the pascal and not the picoampere.
            ANY_CASE.putIfAbsent(name.toLowerCase(Locale.ROOT), unit);
        }
    }

    private static BigDecimal fraction(String text) {
        String[] parts = text.split("/");
        BigDecimal numerator = new BigDecimal(parts[0]);
        return parts.length == 1 ? numerator : numerator.divide(new BigDecimal(parts[1]), MathContext.DECIMAL128);
    }
}

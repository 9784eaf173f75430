package org.vaclab.uncertainty.vacuum;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Spelling;

/** A test gas. The mean free paths are those of ISO 21360; the standard gives none for the last three. */
public enum Gas {
    HYDROGEN("H2", 2.01588, 11.5),
    HELIUM("He", 4.002602, 17.5),
    NEON("Ne", 20.179, 12.7),
    NITROGEN("N2", 28.0134, 5.9),
    AIR("air", 28.97, 6.65),
    ARGON("Ar", 39.948, 6.4),
    KRYPTON("Kr", 83.80, 4.9),
    XENON("Xe", 131.29, 3.6),
    MERCURY("Hg", 200.59, 3.1),
    CARBON_MONOXIDE("CO", 28.01, 6.0),
    CARBON_DIOXIDE("CO2", 44.01, 4.0),
    HYDROGEN_CHLORIDE("HCl", 36.461, 4.4),
    AMMONIA("NH3", 17.031, 4.3),
    CHLORINE("Cl2", 70.906, 2.8),
    OXYGEN("O2", 31.9988, Double.NaN),
    METHANE("CH4", 16.043, Double.NaN),
    WATER("H2O", 18.015, Double.NaN);

    /** The molar gas constant in J/(mol·K). */
    public static final double R = 8.314462618;

    private final String formula;
    private final double gramsPerMole;
    private final double pathTimesPressure;

    Gas(String formula, double gramsPerMole, double millimetrePascals) {
        this.formula = formula;
        this.gramsPerMole = gramsPerMole;
        this.pathTimesPressure = millimetrePascals / 1000;
    }

    /** Reads a formula or an English name, in any letter case. */
    public static Gas parse(String text) {
        return find(text)
                .orElseThrow(() -> new InputException(Spelling.quote(text) + " is not a known gas; "
                        + Spelling.suggest(
                                text, Arrays.stream(values()).map(Gas::formula).toList())));
    }

    public static Optional<Gas> find(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).strip().replace(' ', '-');
        return Arrays.stream(values())
                .filter(gas -> gas.formula.equalsIgnoreCase(plain)
                        || Spelling.kebab(gas).equalsIgnoreCase(plain))
                .findFirst();
    }

    public String formula() {
        return formula;
    }

    public double molarMassKgPerMol() {
        return gramsPerMole / 1000;
    }

    public boolean hasMeanFreePath() {
        return !Double.isNaN(pathTimesPressure);
    }

    /** The mean free path, scaled from 20 °C in proportion to the temperature. */
    public double meanFreePathMetres(double pressurePa, double temperatureK) {
        if (!hasMeanFreePath()) {
            throw new InputException("no mean free path is known for " + formula + "; use another gas");
        }
        return pathTimesPressure / pressurePa * temperatureK / 293.15;
    }

    public double meanSpeedMetresPerSecond(double temperatureK) {
        return Math.sqrt(8 * R * temperatureK / (Math.PI * molarMassKgPerMol()));
    }

    /** Whether it may condense or be adsorbed when a McLeod gauge compresses it at room temperature. */
    public boolean condenses() {
        return this == WATER || this == MERCURY || this == AMMONIA || this == CHLORINE || this == HYDROGEN_CHLORIDE;
    }
}

package org.vaclab.server.laboratory;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a laboratory's configuration puts on a certificate. It is part of the content that an approver signs.
 *
 * @param country its ISO 3166-1 code, or {@code ZZ} when none is given
 * @param placeOfWork where the measurements are made, if not at the laboratory's address
 * @param logo a PNG or JPEG image, as a {@code data:} URI
 * @param wording the laboratory's own paragraphs for the first page
 * @param pressureUnit the symbol of the unit that pressures print in; if absent, the unit they were read in
 * @param speedUnit the symbol of the unit that pumping speeds print in; if absent, the evaluation's
 */
public record Letterhead(
        String name,
        List<String> address,
        String country,
        List<String> contact,
        @Nullable String placeOfWork,
        @Nullable String logo,
        List<String> wording,
        @Nullable String pressureUnit,
        @Nullable String speedUnit) {
    /** This letterhead, for work that was done elsewhere. */
    public Letterhead workingAt(String place) {
        return new Letterhead(name, address, country, contact, place, logo, wording, pressureUnit, speedUnit);
    }
}

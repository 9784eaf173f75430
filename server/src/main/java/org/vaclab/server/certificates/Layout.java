package org.vaclab.server.certificates;

import static org.vaclab.server.certificates.Markup.tag;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaclab.uncertainty.results.Item;
import org.vaclab.uncertainty.units.Printing;
import org.vaclab.uncertainty.units.Unit;

/** A certificate's pages as markup. */
record Layout(String title, String author, Markup body, Figures figures) {
    static Layout of(CertificateContent content, @Nullable Issuance issuance) {
        String title = content.statement().title() + " " + (issuance == null ? "DRAFT" : issuance.number());
        Markup body = tag("body", tag("h1", title, content.simulated() ? " SIMULATED" : null));
        for (Item item : content.results().results()) {
            body.add(tag("h2", item.item()))
                    .each(
                            item.points(),
                            point -> tag(
                                    "p",
                                    Printing.quantity(point.pressure(), Unit.PASCAL),
                                    ": ",
                                    Printing.round(point.value(), point.expandedU())));
        }
        return new Layout(title, content.laboratory().name(), body, new Figures());
    }

    List<String> texts() {
        List<String> texts = new ArrayList<>();
        body.forEachText(texts::add);
        return texts;
    }
}

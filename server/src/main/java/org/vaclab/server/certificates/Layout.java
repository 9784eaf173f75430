package org.vaclab.server.certificates;

import static org.vaclab.server.certificates.Markup.tag;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A certificate's pages as markup. Every page has its number, the count of pages, and any SIMULATED or DRAFT mark. */
record Layout(String title, String author, Markup body, Figures figures) {
    /** Lays out a certificate, or its draft if there is no issuance. */
    static Layout of(CertificateContent content, @Nullable Issuance issuance) {
        String name = content.statement().title() + (issuance == null ? "" : " " + issuance.number());
        String marks = ((content.simulated() ? "SIMULATED " : "") + (issuance == null ? "DRAFT" : "")).strip();
        Pages pages = new Pages();
        Particulars particulars = new Particulars(pages, content);
        particulars.beforeResults();
        ResultSections.add(pages, content);
        Budgets.add(pages, content);
        particulars.afterResults();

        Markup body = tag(
                "body",
                tag("div.mark", marks),
                tag("div.issuer", content.laboratory().name()),
                tag("div.name", name),
                Cover.of(content, issuance),
                pages.markup());
        return new Layout((name + " " + marks).strip(), content.laboratory().name(), body, pages.figures());
    }

    List<String> texts() {
        List<String> texts = new ArrayList<>();
        body.forEachText(texts::add);
        return texts;
    }
}

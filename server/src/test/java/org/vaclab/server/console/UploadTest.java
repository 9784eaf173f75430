package org.vaclab.server.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.vaclab.uncertainty.input.InputException;

class UploadTest {
    private static final String ORDER = "customer: {name: 函佰比竣}";

    private static String savedIn(String charset) {
        return Upload.unicode(ORDER.getBytes(Charset.forName(charset)), "order.yaml");
    }

    @Test
    void aNameIsNeverReadInAGuessedCodePage() {
        assertThat(savedIn("UTF-16")).isEqualTo(ORDER);
        assertThatThrownBy(() -> savedIn("GBK"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("order.yaml is not in Unicode");
    }
}

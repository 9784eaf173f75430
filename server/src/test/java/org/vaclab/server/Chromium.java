package org.vaclab.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives tests pages in the Chromium that is on PATH, of which one serves the whole JVM. A test fails if a page's script
 * throws or breaks the content security policy. Use it as a field with {@code @RegisterExtension}.
 */
public final class Chromium implements AfterEachCallback {
    private static final double PATIENCE_MILLIS = Integer.getInteger("patience", 90) * 1000.0;
    private static Browser browser;

    private final List<BrowserContext> windows = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    /** A window with no cookies, in which addresses are relative to the server's. */
    public Page open(URI server) {
        BrowserContext window = browser()
                .newContext(new Browser.NewContextOptions()
                        .setBaseURL(server.toString())
                        .setLocale("en-GB")
                        .setViewportSize(1440, 900));
        windows.add(window);
        window.setDefaultTimeout(PATIENCE_MILLIS);
        window.onWebError(error -> faults.add(error.error()));
        window.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        return window.newPage();
    }

    /** A new window in which this user has signed in. */
    public Page signIn(URI server, String user, String password) {
        Page page = open(server);
        page.navigate("/sign-in");
        page.getByLabel("User name").fill(user);
        page.getByLabel("Password").fill(password);
        page.getByLabel("Password").press("Enter");
        page.waitForURL(address -> !address.endsWith("/sign-in"));
        assertThat(page.url()).as("the address after signing in").doesNotContain("/sign-in");
        return page;
    }

    /**
     * Fills a field of a Camunda Form. The form draws itself again when the field before loses the focus, and drops
     * what arrives in that instant; no person types so fast.
     */
    public static void type(Locator field, String text) {
        int tries = 0;
        do {
            field.focus();
            settle(field);
            field.fill(text);
            field.blur();
            settle(field);
        } while (!field.inputValue().equals(text) && ++tries < 5);
        PlaywrightAssertions.assertThat(field).hasValue(text);
    }

    private static void settle(Locator field) {
        field.evaluate("async () => { for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame); }");
    }

    /** Keeps a picture of the whole page as {@code target/screenshots/NAME.png}. */
    public static void screenshot(Page page, String name) {
        page.screenshot(
                new Page.ScreenshotOptions().setFullPage(true).setPath(Path.of("target/screenshots", name + ".png")));
    }

    @Override
    public void afterEach(ExtensionContext test) {
        for (int i = 0; i < windows.size(); i++) {
            if (test.getExecutionException().isPresent()) {
                for (Page page : windows.get(i).pages()) {
                    screenshot(page, "failed-" + test.getRequiredTestMethod().getName() + "-" + i);
                }
            }
            windows.get(i).close();
        }
        List<String> seen = List.copyOf(faults);
        windows.clear();
        faults.clear();
        assertThat(seen).as("faults in the browser").isEmpty();
    }

    private static synchronized Browser browser() {
        if (browser == null) {
            Optional<Path> program = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                    .flatMap(folder -> Stream.of(Path.of(folder, "chromium"), Path.of(folder, "chromium-browser")))
                    .filter(Files::isExecutable)
                    .findFirst();
            Assumptions.assumeTrue(program.isPresent() || System.getenv("CI") != null, "chromium is not on PATH");
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(program.orElseThrow(() -> new AssertionError("chromium is not on PATH")))
                            .setArgs(List.of("--disable-gpu", "--disable-quic")));
        }
        return browser;
    }
}

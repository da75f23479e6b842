package dev.commonground.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** Headless Chromium, driven through the WebDriver protocol by the {@code chromedriver} on the PATH. */
public final class Browser implements AutoCloseable {
    public static final String ENTER = "\uE007";
    private static final String TAB = "\uE004";

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final Process driver;
    private final String session;

    public Browser(Path profile) throws IOException, InterruptedException {
        ProcessBuilder command =
                new ProcessBuilder("chromedriver", "--port=0").redirectError(ProcessBuilder.Redirect.DISCARD);
        // Chromium keeps files outside its profile too, and leaves them if it is stopped.
        String scratch = Files.createDirectories(profile).toString();
        List.of("TMPDIR", "XDG_CONFIG_HOME", "XDG_CACHE_HOME")
                .forEach(name -> command.environment().put(name, scratch));
        driver = command.start();
        String port = driver.inputReader(UTF_8)
                .lines()
                .filter(line -> line.contains("started successfully"))
                .findFirst()
                .orElseThrow()
                .replaceAll("\\D", "");
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1200,900",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        String sessions = "http://127.0.0.1:" + port + "/session";
        try {
            Object created = send(
                    "POST",
                    sessions,
                    Map.of("capabilities", Map.of("alwaysMatch", Map.of("goog:chromeOptions", Map.of("args", flags)))));
            session = sessions + "/" + ((Map<?, ?>) created).get("sessionId");
        } catch (IOException | AssertionError e) {
            driver.destroy();
            throw e;
        }
    }

    public void open(Path page) throws IOException, InterruptedException {
        open(page.toUri().toString());
    }

    public void open(String address) throws IOException, InterruptedException {
        send("POST", session + "/url", Map.of("url", address));
    }

    /** The expression finds the values in {@code arguments}. */
    public Object evaluate(String expression, Object... values) throws IOException, InterruptedException {
        return send(
                "POST", session + "/execute/sync", Map.of("script", "return " + expression, "args", List.of(values)));
    }

    public void tabTo(String selector) throws IOException, InterruptedException {
        for (int presses = 0;
                !evaluate("document.activeElement.matches(arguments[0])", selector)
                        .equals(true);
                presses++) {
            assertThat(presses).as("presses of Tab to reach " + selector).isLessThan(60);
            press(TAB);
        }
    }

    public void resize(int width, int height) throws IOException, InterruptedException {
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Presses each key in turn, wherever the focus is. */
    public void press(String keys) throws IOException, InterruptedException {
        List<Map<String, String>> strokes = keys.chars()
                .mapToObj(Character::toString)
                .flatMap(key -> Stream.of("keyDown", "keyUp").map(type -> Map.of("type", type, "value", key)))
                .toList();
        send(
                "POST",
                session + "/actions",
                Map.of("actions", List.of(Map.of("type", "key", "id", "keys", "actions", strokes))));
    }

    public void prefer(String colourScheme) throws IOException, InterruptedException {
        devTools(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colourScheme))));
    }

    private void devTools(String command, Map<String, ?> parameters) throws IOException, InterruptedException {
        send("POST", session + "/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
    }

    private Object send(String method, String url, Object body) throws IOException, InterruptedException {
        JsonMapper json = JsonMapper.shared();
        HttpResponse<String> response = http.send(
                HttpRequest.newBuilder(URI.create(url))
                        .timeout(Duration.ofMinutes(2))
                        .method(method, HttpRequest.BodyPublishers.ofString(json.writeValueAsString(body)))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return json.readValue(response.body(), Map.class).get("value");
    }

    @Override
    public void close() throws IOException {
        try {
            send("DELETE", session, Map.of());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            driver.destroy();
            driver.onExit().join();
        }
    }
}
